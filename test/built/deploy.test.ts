import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { version } from "../../package.json";
import { baseOf, writeSite } from "../../scripts/site";

const ROOT = join(__dirname, "../..");
const BASE = "https://addins.example.com/res";
let folder: string;
const read = (name: string) => readFileSync(join(folder, name), "utf8");
const id = (manifest: string) => /<Id>(.*)<\/Id>/.exec(manifest)![1];

beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), "res-site-"))));
afterEach(() => rmSync(folder, { recursive: true }));

test("the site has every file that its manifest and metadata name, the package's version, and no localhost", () => {
  writeSite(ROOT, baseOf(`${BASE}/`), folder);
  const addresses = ["manifest.xml", "functions.json", "functions.en.json"].flatMap((name) =>
    read(name).match(/https:[^"#]+/g)!,
  );
  expect(
    addresses.filter((address) => !address.startsWith(BASE) || !existsSync(join(folder, address.slice(BASE.length)))),
  ).toEqual([]);
  expect(read("manifest.xml")).toContain(`<Version>${version}.0</Version>`);
  const texts = (readdirSync(folder, { recursive: true }) as string[]).filter((name) =>
    /\.(js|json|html|xml)$/.test(name),
  );
  expect(texts.filter((name) => read(name).includes("localhost"))).toEqual([]);
  expect(texts).not.toContain("cli.js");
});

test("an address keeps its id from one deployment to the next, apart from other addresses and from development", () => {
  const ids = [BASE, BASE, `${BASE}-test`].map((base) => {
    writeSite(ROOT, base, folder);
    return id(read("manifest.xml"));
  });
  expect(ids[0]).toMatch(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/);
  expect(ids[1]).toBe(ids[0]);
  expect([ids[2], id(readFileSync(join(ROOT, "manifest.xml"), "utf8"))]).not.toContain(ids[0]);
});

test("a folder with other files is left alone", () => {
  writeFileSync(join(folder, "notes.txt"), "mine");
  expect(() => writeSite(ROOT, BASE, folder)).toThrow("holds other files");
  expect(readdirSync(folder)).toEqual(["notes.txt"]);
});

test.each([
  ["http://example.com", "https://"],
  ["example.com", "https://"],
  ["https://localhost:3000", "this machine"],
  ["https://example.com/res?v=1", "plain folder"],
  ["https://example.com/a&b", "plain folder"],
  ["https://example.com/taskpane.html", "plain folder"],
])("the address %s is refused", (address, cause) => {
  expect(() => baseOf(address)).toThrow(cause);
});
