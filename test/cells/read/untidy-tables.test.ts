import { columnOf, expectClose, notes, number, refusal } from "../../support/call";

const FLOWS = [
  [1, 110],
  [2, 121],
];
const discounted = (flows, ...options) => number("DISCOUNT", flows, 0.1, ...options);
const byLine = (...rows) => [["ramo", "tiempo", "monto"], ...rows];

describe("a row that adds up the others", () => {
  test.each([
    ["with no name", [...FLOWS, [null, 231]], 3],
    ["named as a total", byLine(["a", 1, 110], ["b", 2, 121], ["Total flujos", "", 231]), 4],
    ["named as a sum", byLine(["a", 1, 110], ["b", 2, 121], ["Suma", 0, 231]), 4],
    ["among the rows", byLine(["a", 1, 110], ["Total a", null, 110], ["b", 2, 121]), 3],
  ])("is a slip %s", (_, flows, row) => {
    expect(refusal("DISCOUNT", flows, 0.1)).toMatch(new RegExp(`row ${row}: it is the sum of the rows above`));
    expect(notes("DISCOUNT", flows, 0.1, "strict", false).join()).toMatch(/looks like a total/);
  });

  test("takes no share of an allocation", () => {
    expect(
      refusal("ALLOCATE", 100, [
        ["A", 1],
        ["B", 3],
        ["Total cartera", 4],
      ]),
    ).toMatch(/row 3: it is the sum/);
  });

  test("is not a row that only has total in its name, or that falls today", () => {
    expectClose(discounted(byLine(["Hurto", 1, 110], ["Pérdida total", 1, 110])), 200);
    expectClose(discounted([...FLOWS, [0, 50]]), 250);
  });
});

describe("two columns read by position", () => {
  test.each(["Plazo (meses)", "Plazo en días", "Trimestre"])("do not take %s for years", (header) => {
    expect(refusal("DISCOUNT", [[header, "Pago"], ...FLOWS], 0.1)).toMatch(/names another unit/);
    expect(
      refusal(
        "SMITHWILSON",
        [
          [header, "Tasa EA"],
          [12, 0.09],
          [24, 0.1],
        ],
        0.04,
      ),
    ).toMatch(/names another unit/);
  });

  test("may be headed Año beside a known header", () => {
    expectClose(discounted([["Año", "Flujo"], ...FLOWS]), 200);
    expectClose(
      number("DISCOUNT", FLOWS, [
        ["Año", "Tasa"],
        [1, 0.1],
        [2, 0.1],
      ]),
      200,
    );
    expect(
      refusal(
        "DISCOUNT",
        [
          ["Año", "Flujo"],
          [2027, 110],
          [2028, 121],
        ],
        0.1,
      ),
    ).toMatch(/calendar year/);
  });

  test.each([null, "", 0])("do not leave amounts undiscounted beside a column of %p", (blank) => {
    expect(
      refusal(
        "DISCOUNT",
        [
          [blank, 110],
          [blank, 121],
        ],
        0.1,
      ),
    ).toMatch(/the times, is wholly blank/);
  });
});

test.each([
  [columnOf(["descuento", 0.95, 0.9])],
  [columnOf(["forward", 0.05, 0.09])],
  [
    [
      ["t", "discount"],
      [1, 0.95],
      [2, 0.9],
    ],
  ],
])("a curve's discount factors or forwards are not taken for its rates", (curve) => {
  expect(refusal("DISCOUNT", FLOWS, curve)).toMatch(/takes spot rates/);
});

test("an unknown header on a lone column is refused with the remedy", () => {
  expect(refusal("DISCOUNT", columnOf(["Pagos esperados", 110, 121]), 0.1)).toMatch(/if it is a header, leave it out/);
});
