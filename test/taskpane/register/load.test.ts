import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compareRows } from "../../../src/taskpane/register/changes";
import { inspect } from "../../../src/taskpane/register/destination";
import { earlierData, loadData, type NewData } from "../../../src/taskpane/register/load";
import { readRegister, registerStatus } from "../../../src/taskpane/register/records";
import { parseAddress } from "../../../src/workbook/address";
import { REGISTER_KEY } from "../../../src/workbook/register";
import { MemoryWorkbook } from "../../support/memory-workbook";

/** A made-up curve. */
function curve(source: string, ...rates: number[]): NewData {
  return {
    provenance: { kind: "curve", source, dataDate: "2026-01-31", hasHeader: true, formats: ["general", "rate"] },
    cells: [["tenor", "rate"], ...rates.map((rate, year) => [year + 1, rate])],
  };
}
const [JANUARY, SHORTER, LONGER] = [curve("jan", 0.1, 0.11), curve("feb", 0.2), curve("mar", 0.3, 0.31, 0.32)];
const at = (address: string) => parseAddress(address, "TES")!;
const inForce = (book: MemoryWorkbook) => book.readReference("TES", "Hoja1");

async function loaded() {
  const book = new MemoryWorkbook();
  await loadData(book, "TES", JANUARY, "es");
  return book;
}

test("a shorter curve takes the block's place and leaves nothing of the old one", async () => {
  const book = await loaded();
  expect(await loadData(book, "tes", SHORTER, "en")).toEqual(at("A6:B7"));
  expect(await book.read(at("A6:B8"))).toEqual([...SHORTER.cells, [null, null]]);
  expect(await book.read(at("A2:B2"))).toEqual([["Source", "feb"]]);
  expect((await readRegister(book)).map(({ name }) => name)).toEqual(["TES"]);
});

test.each([
  ["a value", (book) => book.write(at("B9"), [["mine"]])],
  ["a formula that shows nothing", (book) => book.write(at("B9"), [[{ formula: '=""' }]])],
  ["another name's empty cell", (book) => book.defineName("Mine", at("B9"))],
])("a longer curve goes to a new sheet rather than over %s", async (_, occupy) => {
  const book = await loaded();
  await occupy(book);
  const before = await book.read(at("A1:C12"));
  expect((await inspect(book, "TES", LONGER.cells, "es")).occupant?.room).toBe("crowded");
  expect((await loadData(book, "TES", LONGER, "es")).sheet).not.toBe("TES");
  expect(await book.read(at("A1:C12"))).toEqual(before);
  expect(await inForce(book)).toEqual(LONGER.cells);
});

test("cells that the user named are left alone, and can be gone back to", async () => {
  const book = new MemoryWorkbook();
  await book.write(at("Hoja1!A1"), [[1, 0.07]]);
  await book.defineName("TES", at("Hoja1!A1:B1"));
  await loadData(book, "TES", JANUARY, "es");
  expect(await book.read(at("Hoja1!A1:B2"))).toEqual([
    [1, 0.07],
    [null, null],
  ]);
  const [{ earlier }] = await readRegister(book);
  await loadData(book, "TES", await earlierData(book, earlier[0]), "es");
  expect(await inForce(book)).toEqual([[1, 0.07]]);
});

test("the user's own cells where the label was are not written over", async () => {
  const book = await loaded();
  await book.write(at("A2"), [["my note"]]);
  await loadData(book, "TES", SHORTER, "es");
  expect(await book.read(at("A2"))).toEqual([["my note"]]);
});

/** Makes the workbook fail at its nth change, and at every later one if `forGood`. Tells whether it came to that. */
function failAt(book: MemoryWorkbook, nth: number, forGood: boolean) {
  let count = 0;
  for (const method of [
    "addSheet",
    "deleteSheet",
    "write",
    "clear",
    "format",
    "defineName",
    "deleteName",
    "writeRecord",
  ]) {
    const real = book[method].bind(book);
    book[method] = (...args) =>
      ++count === nth || (forGood && count > nth) ? Promise.reject(new Error("busy")) : real(...args);
  }
  return () => count >= nth;
}

test("whichever step of a replacement fails, the workbook is as it was", async () => {
  for (let nth = 1; ; nth++) {
    const book = await loaded();
    const state = async () => [
      await book.sheetNames(),
      await book.names(),
      await book.read(at("A1:C12")),
      await readRegister(book),
    ];
    const before = await state();
    const failed = failAt(book, nth, false);
    const error = await loadData(book, "TES", LONGER, "es").then(
      () => undefined,
      (cause) => cause,
    );
    if (!failed()) return expect(nth).toBeGreaterThan(10);
    expect(error?.message).toBe("busy");
    expect(await state()).toEqual(before);
  }
});

test("if the host stops answering half-way, the name holds a whole curve and the register does not vouch for a new one", async () => {
  for (let nth = 1; ; nth++) {
    const book = await loaded();
    const failed = failAt(book, nth, true);
    await loadData(book, "TES", LONGER, "es").catch(() => undefined);
    if (!failed()) return expect(nth).toBeGreaterThan(10);
    const [{ state }] = await registerStatus(book);
    expect(await inForce(book)).toEqual(state === "intact" ? JANUARY.cells : LONGER.cells);
  }
});

test("a host that alters what is written is found out, and nothing is loaded", async () => {
  const book = new MemoryWorkbook();
  const write = book.write.bind(book);
  book.write = (corner, rows) =>
    write(
      corner,
      rows.map((row) => row.map((cell) => (cell === 0.11 ? 11 : cell))),
    );
  await expect(loadData(book, "TES", JANUARY, "en")).rejects.toThrow("row 3, column 2");
  expect(await book.sheetNames()).toEqual(["Hoja1"]);
});

test("data that was edited is still marked so after going back to it", async () => {
  const book = await loaded();
  await book.write(at("B7"), [[0.5]]);
  await loadData(book, "TES", SHORTER, "es");
  expect((await registerStatus(book))[0].state).toBe("intact");
  await loadData(book, "TES", await earlierData(book, (await readRegister(book))[0].earlier[0]), "es");
  expect((await inForce(book))![1]).toEqual([1, 0.5]);
  expect((await registerStatus(book))[0].state).toBe("edited");
});

test("an earlier load whose copy was changed or deleted is refused", async () => {
  const book = await loaded();
  await loadData(book, "TES", SHORTER, "es");
  const [earlier] = (await readRegister(book))[0].earlier;
  await book.write(earlier.copy.area, [["plazo"]]);
  await expect(earlierData(book, earlier)).rejects.toThrow("changed, moved or deleted");
  await book.deleteSheet(earlier.copy.area.sheet);
  await expect(earlierData(book, earlier)).rejects.toThrow("changed, moved or deleted");
});

test("a register saved in format 1 opens, and its fingerprint still matches its cells", async () => {
  const book = await loaded();
  await book.writeRecord(REGISTER_KEY, readFileSync(join(__dirname, "../samples/register-v1.json"), "utf8"));
  expect(await registerStatus(book)).toMatchObject([
    { state: "intact", entry: { name: "TES", earlier: [{ source: "made-up-12.csv" }] } },
  ]);
  await book.deleteName("TES");
  expect((await registerStatus(book))[0].state).toBe("missing");
});

test.each([
  ['{"version":2,"entries":{}}', "newer version"],
  ['{"version":1,"entries":[{"name":"TES"}]}', "damaged"],
  ["{", "damaged"],
])("the register %s is refused and never written over", async (saved, cause) => {
  const book = new MemoryWorkbook();
  await book.writeRecord(REGISTER_KEY, saved);
  await expect(loadData(book, "TES", JANUARY, "en")).rejects.toThrow(cause);
  expect(await book.readRecord(REGISTER_KEY)).toBe(saved);
});

test("rows are compared by their first cell, or by position where that repeats", () => {
  expect(
    compareRows(
      [
        [1, 5],
        [2, 6],
      ],
      [
        [0.5, 4],
        [1, 5],
        [2, 7],
      ],
    ),
  ).toMatchObject({ changed: [{ row: 2, before: 6, after: 7 }], rowsAdded: 1, rowsRemoved: 0 });
  expect(
    compareRows(
      [
        ["a", 1],
        ["a", 2],
      ],
      [["a", 3]],
    ),
  ).toMatchObject({ changed: [{ row: 1, before: 1, after: 3 }], rowsRemoved: 1 });
});
