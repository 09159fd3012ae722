import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { version } from "../../package.json";
import { catalogue } from "../../src/functions";

const ROOT = join(__dirname, "../..");
const BASE = "https://localhost:3000/";
const built = (path: string) => readFileSync(join(ROOT, "dist", path), "utf8");
const manifest = readFileSync(join(ROOT, "manifest.xml"), "utf8");

interface Element {
  name: string;
  attributes: Record<string, string>;
  children: Element[];
}

/** Every element, in order. Throws unless the tags pair up. */
function elementsOf(xml: string): Element[] {
  const all: Element[] = [];
  const open: Element[] = [];
  for (const [, closing, name, rest, empty] of xml.matchAll(/<(\/?)([\w:]+)([^>]*?)(\/?)>/g)) {
    if (closing) {
      if (open.pop()?.name !== name) throw new Error(`</${name}> closes nothing`);
      continue;
    }
    const attributes = Object.fromEntries(
      [...rest.matchAll(/([\w:]+)="([^"]*)"/g)].map(([, key, value]) => [key, value]),
    );
    const element = { name, attributes, children: [] };
    open.at(-1)?.children.push(element);
    all.push(element);
    if (!empty) open.push(element);
  }
  if (open.length > 0) throw new Error(`<${open[0].name}> is not closed`);
  return all;
}

const elements = elementsOf(manifest);
const named = (wanted: string) => elements.filter(({ name }) => name === wanted);
const resource = (id: string) =>
  named("Resources")[0]
    .children.flatMap(({ children }) => children)
    .find(({ attributes }) => attributes.id === id);
const locationOf = (name: string) => resource((named(name)[0].children[0] ?? named(name)[0]).attributes.resid)!;

describe("the manifest", () => {
  // Office refuses a manifest whose elements are out of order, and its validator works only online.
  test.each([
    [
      "OfficeApp",
      "Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl Hosts Requirements DefaultSettings Permissions VersionOverrides",
    ],
    ["Host", "Runtimes AllFormFactors DesktopFormFactor"],
    ["DesktopFormFactor", "FunctionFile ExtensionPoint"],
    ["Group", "Label Icon Control"],
    ["Control", "Label Supertip Icon Action"],
    ["Resources", "bt:Images bt:Urls bt:ShortStrings bt:LongStrings"],
  ])("has the children of %s in the documented order", (parent, order) => {
    expect(
      named(parent)
        .at(-1)!
        .children.map(({ name }) => name),
    ).toEqual(order.split(" "));
  });

  test("defines each resource that it uses, with an id of at most 32 characters", () => {
    const used = elements.flatMap(({ attributes }) => attributes.resid ?? []);
    expect(used.length).toBeGreaterThan(0);
    expect(used.filter((id) => !resource(id) || id.length > 32)).toEqual([]);
  });

  test("points only to files that are built", () => {
    const addresses = elements
      .flatMap(({ attributes }) => attributes.DefaultValue ?? attributes.Value ?? [])
      .filter((value) => value.includes("://"));
    expect(addresses.length).toBeGreaterThan(0);
    expect(
      addresses.filter(
        (address) => !address.startsWith(BASE) || !existsSync(join(ROOT, "dist", address.slice(BASE.length))),
      ),
    ).toEqual([]);
  });

  test("has icons of the sizes that it states", () => {
    for (const { attributes } of named("bt:Image").filter((image) => image.attributes.size)) {
      const png = readFileSync(
        join(ROOT, "dist", resource(attributes.resid)!.attributes.DefaultValue.slice(BASE.length)),
      );
      expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([Number(attributes.size), Number(attributes.size)]);
    }
  });

  test("shares one page between the runtime, the functions and the pane", () => {
    expect(named("Set").map(({ attributes }) => attributes.Name)).toContain("SharedRuntime");
    const pages = ["Runtime", "Page", "FunctionFile", "Action"].map((name) => locationOf(name).attributes.DefaultValue);
    expect(new Set(pages)).toEqual(new Set([`${BASE}taskpane.html`]));
    expect(built("taskpane.html")).toMatch(/office\.js"><\/script>[^]*<script src="functions\.js"><\/script>/);
  });

  test("is Spanish with an English override, under the namespace RES and the package's version", () => {
    expect(manifest).toContain("<DefaultLocale>es-");
    expect(manifest).toContain(`<Version>${version}.0</Version>`);
    expect(locationOf("Namespace").attributes.DefaultValue).toBe("RES");
    expect(locationOf("Metadata").children[0].attributes).toEqual({
      Locale: "en-US",
      Value: `${BASE}functions.en.json`,
    });
  });
});

describe("the built metadata", () => {
  const [spanish, english] = ["functions.json", "functions.en.json"].map((file) => JSON.parse(built(file)).functions);

  test("declares the same functions in both languages, with other words", () => {
    const shape = ({ id, name, parameters }) => [
      id,
      name,
      parameters.map(({ dimensionality, repeating }) => [dimensionality, repeating]),
    ];
    expect(spanish.map(({ id }) => id).sort()).toEqual(catalogue.map(({ id }) => id).sort());
    expect(english.map(shape)).toEqual(spanish.map(shape));
    expect(spanish.filter(({ description }, index) => description === english[index].description)).toEqual([]);
  });

  test("links each function to its place in a help page", () => {
    for (const { id, helpUrl } of [...spanish, ...english]) {
      const [page, anchor] = helpUrl.slice(BASE.length).split("#");
      expect([anchor, built(page).includes(`id="${id}"`)]).toEqual([id, true]);
    }
  });
});
