import fc from "fast-check";
import { serialOf } from "../../src/core/dates";
import { FileError, KINDS } from "../../src/files";
import { cellsOf, readText } from "../support/files";

// Every table here is made up.
const CURVE = [
  ["tenor", "rate"],
  [1, 0.0925],
  [5, 0.1015],
  [10, 0.11],
];
const questionOf = (content, choices = {}) => readText(content, choices).questions[0]?.key;

describe("a curve is the same", () => {
  test.each([
    ["clean", "tenor,rate\n1,0.0925\n5,0.1015\n10,0.11\n"],
    ["with semicolons and decimal commas", "plazo;tasa\r\n1;0,0925\r\n5;0,1015\r\n10;0,11\r\n"],
    ["with tabs and percent signs", "Plazo\tTasa\n1\t9,25%\n5\t10,15 %\n10\t11%"],
    ["with a sep= line", "sep=|\nTENOR|RATE\n1|0.0925\n5|0.1015\n10|0.11"],
    ["with quoted decimal commas", 'plazo,tasa\n1,"0,0925"\n5,"0,1015"\n10,"0,11"'],
    ["in percent by its header", "Plazo (años);Tasa (%)\n1;9,25\n5;10,15\n10;11"],
    ["with a row of units", "Plazo;Tasa\naños;%\n1;9,25\n5;10,15\n10;11"],
    ["in percent by its title", "Cifras en porcentaje\nPlazo;Tasa\n1;9,25\n5;10,15\n10;11"],
    ["in months and basis points", "Plazo (meses);Tasa (pb)\n12;925\n60;1015\n120;1100"],
    ["with named tenors", "plazo,tasa\n12M,0.0925\n5Y,0.1015\n10 años,0.11"],
    ["without a header", "1;0,0925\n5;0,1015\n10;0,11"],
    ["with its columns swapped and another beside", "rate,forward,tenor\n0.0925,0.1,1\n0.1015,0.1,5\n0.11,0.1,10"],
    ["running across", "Plazo;1;5;10\nTasa;0,0925;0,1015;0,11"],
    ["under a group header", "Curva;TES\nplazo;tasa\n1;0,0925\n5;0,1015\n10;0,11"],
    [
      "with a title, a caption, blank rows, a margin and a footer",
      ";Curva TES;\n;Fecha de corte;31/12/2024\n;;\n;Plazo;Tasa\n;1;0,0925\n;;\n;5;0,1015\n;10;0,11\n\n;Fuente: inventada, 2024;",
    ],
    [
      "under a title with commas",
      "Curva, en pesos, de prueba\n\ntenor,rate\n1,0.0925\n5,0.1015\n10,0.11\nGenerado el martes, 4 de agosto",
    ],
  ])("%s", (_, content) => {
    expect(readText(content).kind).toBe("curve");
    expect(cellsOf(content)).toEqual(CURVE);
  });
});

describe("what has two readings is asked", () => {
  test.each([
    ["unit", "plazo;tasa\n1;9,25\n5;10", "percent", [1, 0.0925]],
    ["unit", "plazo;tasa (%)\n1;0,09\n5;0,1", "fraction", [1, 0.09]],
    ["tenorUnit", "plazo;tasa\n365;0,09\n730;0,1", "days", [1, 0.09]],
    ["tenorUnit", "plazo;tasa\n12;0,09\n24;0,1\n36;0,1", "months", [1, 0.09]],
    ["decimal", "tiempo;monto\n1;1.234\n2;2.500", ",", [1, 1234]],
    ["decimal", "tiempo;monto\n1;1.234\n2;2.500", ".", [1, 1.234]],
    ["decimal", "100,5\n200,5", ",", [200.5]],
    ["dateOrder", "fecha;monto\n01/02/2027;5\n01/03/2027;5", "dmy", [serialOf(2027, 2, 1), 5]],
    ["century", "fecha;monto\n31-dic-45;5", "2000", [serialOf(2045, 12, 31), 5]],
    ["series", "tenor,2016Q1,2016Q2\n1,0.01,0.02\n2,0.02,0.03", "q2", [1, 0.02]],
  ])("%s in %j", (key, content, answer, secondRow) => {
    expect(readText(content).table).toBeUndefined();
    expect(questionOf(content)).toBe(key);
    expect(cellsOf(content, { [key]: answer, kind: content.startsWith("100") ? "table" : undefined })[1]).toEqual(
      secondRow,
    );
  });

  test("but not where another cell settles it", () => {
    expect(cellsOf("tiempo;monto\n1;1.234\n2;$ 1.234.567,5")[1]).toEqual([1, 1234]);
    expect(cellsOf("tiempo;monto\n0,5;1.234")[1]).toEqual([0.5, 1234]);
    expect(cellsOf("fecha;monto\n01/02/2027;5\n28/02/2027;5")[1][0]).toBe(serialOf(2027, 2, 1));
  });
});

describe("a history of curves", () => {
  const WIDE =
    "Fecha;Pesos 1 año;Pesos 5 años;UVR 1 año;UVR 5 años\n;%;%;%;%\n2024/01/15;9;10;3;4\n2024/01/16;11;.;3;5\n2024/01/17;13;12;2;3";

  test("asks for the curve and then the day", () => {
    expect(readText(WIDE).questions[0].options.map(({ value }) => value)).toEqual(["Pesos", "UVR"]);
    expect(questionOf(WIDE, { series: "UVR" })).toBe("date");
    const { table } = readText(WIDE, { series: "UVR", date: "2024-01-16" });
    expect(table).toMatchObject({ dataDate: "2024-01-16", cells: [CURVE[0], [1, 0.03], [5, 0.05]] });
  });

  test("averages each tenor over the days that have it, and says so", () => {
    const { table, notes } = readText(WIDE, { series: "pesos", from: "2024-01-16" });
    expect(table.cells.slice(1)).toEqual([
      [1, expect.closeTo(0.12, 15)],
      [5, 0.12],
    ]);
    expect(notes.map(({ en }) => en)).toContain("Tenor 5 has no rate on 1 of 2 days.");
  });

  test("names a near day for one that it lacks", () => {
    expect(readText(WIDE, { series: "UVR", date: "2024-01-20" }).problem.en).toContain("2024-01-17");
  });

  test.each([
    "fecha,plazo,tasa\n2024-01-15,1,0.09\n2024-01-15,5,0.1\n2024-01-16,5,0.12\n2024-01-16,1,0.11",
    "date,1,5\n2024-01-16,0.11,0.12\n2024-01-15,0.09,0.1",
  ])("may be laid out as %j", (content) => {
    expect(cellsOf(content, { date: "last" })).toEqual([CURVE[0], [1, 0.11], [5, 0.12]]);
  });
});

describe("each kind is known by its content", () => {
  const BETAS = [
    ["key", "value"],
    ["beta0", 0.11],
    ["beta1", -0.02],
    ["beta2", 0.015],
    ["tau1", 3.7],
  ];
  test.each([
    ["betas", "Fecha;B0;B1;B2;Tau\n2024-01-15;0,11;-0,02;0,015;3,7", BETAS],
    ["betas", "beta0,0.11\nbeta1,-0.02\nbeta2,0.015\ntau,3.7", BETAS],
    [
      "inflation",
      "Año;Inflación (%)\n2027;4,5\n2028;0",
      [
        ["year", "rate"],
        [2027, 0.045],
        [2028, "0%"],
      ],
    ],
    [
      "wage_growth",
      "Año;Incremento salarial\n1;6%\n2;5%",
      [
        ["year", "rate"],
        [1, 0.06],
        [2, 0.05],
      ],
    ],
    [
      "uvr",
      "Fecha;UVR\n16/01/2024;358,70\n15/01/2024;358,64",
      [
        ["date", "index"],
        [45306, 358.64],
        [45307, 358.7],
      ],
    ],
    [
      "cpi",
      "Mes;IPC\nnov-2023;137,09\ndic-2023;137,72",
      [
        ["date", "index"],
        [45260, 137.09],
        [45291, 137.72],
      ],
    ],
    [
      "cpi",
      "Año;Mes;IPC\n2023;nov;137,09\n2023;12;137,72",
      [
        ["date", "index"],
        [45260, 137.09],
        [45291, 137.72],
      ],
    ],
    [
      "cpi",
      "Periodo;IPC\n202311;137,09\n202312;137,72",
      [
        ["date", "index"],
        [45260, 137.09],
        [45291, 137.72],
      ],
    ],
    [
      "minimum_wage",
      "Año;Salario mínimo\n2023;$ 1.160.000",
      [
        ["date", "amount"],
        [45291, 1160000],
      ],
    ],
    [
      "life_table",
      "Age,0,1\n18,0.01,0.02\n19,0.03,0.04",
      [
        ["age", 0, 1],
        [18, 0.01, 0.02],
        [19, 0.03, 0.04],
      ],
    ],
    [
      "life_table",
      "x;l(x);d(x);q(x)\n60;1000;10;0,01\n61;990;990;1",
      [
        ["age", "qx"],
        [60, 0.01],
        [61, 1],
      ],
    ],
    [
      "life_table",
      "Edad;Vivos\n60;100000\n61;99000",
      [
        ["age", "lx"],
        [60, 100000],
        [61, 99000],
      ],
    ],
    [
      "triangle",
      "Pagos\nAño;Desarrollo;;;\n;1;2;3;Total\n2022;$ 1.000,5;1.500;1.600;9\n2023;1.100;1.700;-;9\n2024;1.200;;;9\nTotal;3.300,5;3.200;1.600;9",
      [
        ["origin", 1, 2, 3],
        [2022, 1000.5, 1500, 1600],
        [2023, 1100, 1700, ""],
        [2024, 1200, "", ""],
      ],
    ],
    [
      "triangle",
      "10,15,16\n11,17,\n12,,",
      [
        [10, 15, 16],
        [11, 17, ""],
        [12, "", ""],
      ],
    ],
    [
      "policies",
      "id;sex;age;pension;disabled\n007;M;62,5;$ 1.750.905;FALSO\n=1+1;F;70;2.000.000;verdadero",
      [
        ["id", "sex", "age", "pension", "disabled"],
        ["007", "M", 62.5, 1750905, false],
        ["=1+1", "F", 70, 2000000, true],
      ],
    ],
    [
      "claims",
      "occurrence_date,transaction_date,amount\n15 de enero de 2024,2024-01-16,5",
      [
        ["occurrence_date", "transaction_date", "amount"],
        [45306, 45307, 5],
      ],
    ],
    [
      "bonds",
      "time;amount;rating\n1;100;AAA",
      [
        ["time", "amount", "rating"],
        [1, 100, "AAA"],
      ],
    ],
    [
      "parameters",
      "alpha;calibrate\nufr;2,25%\n\nextrapolate;flat",
      [
        ["alpha", "calibrate"],
        ["ufr", 0.0225],
        ["extrapolate", "flat"],
      ],
    ],
  ])("%s: %j", (kind, content, cells) => {
    expect(readText(content).kind).toBe(kind);
    expect(cellsOf(content)).toEqual(cells);
  });

  test("a price index gives yearly inflation from December to December", () => {
    const index = "fecha,IPC\n2021-12-31,100\n2022-06-30,104\n2022-12-31,125\n2023-03-31,130";
    expect(cellsOf(index, { kind: "inflation" })).toEqual([
      ["year", "rate"],
      [2022, 0.25],
    ]);
  });
});

describe("nothing is lost or moved in silence", () => {
  test("a number split by its decimal comma is refused", () => {
    expect(readText("time,amount\n1,100,5\n2,200").problem.en).toContain("Row 2 has more cells");
  });

  test("a mistyped first or last row is not taken for a header or a footer", () => {
    expect(readText("tenor,rate\n1,O.09\n2,0.1\n3,0.1").problem.en).toContain("B2");
    expect(cellsOf("id,amount\nP1,x\nP2,5\nP3,y\nP4")).toHaveLength(5);
  });

  test("a blank line in a lone column keeps its place or is refused", () => {
    expect(cellsOf("amount\n100\n\n300")).toEqual([["amount"], [100], [""], [300]]);
    expect(readText("tasa\n0,09\n\n0,1").problem.en).toContain("Row 3 is blank");
  });

  test("a triangle without labels keeps an origin that is blank", () => {
    expect(cellsOf("10,15,16\n,,\n12,,", { kind: "triangle" })[1]).toEqual(["", "", ""]);
  });

  test("an unlabelled total under flows is refused", () => {
    expect(readText("time,amount\n1,100\n2,100\n,200").problem.en).toContain("A4");
  });

  test("a date that stands twice in a series is refused", () => {
    expect(readText("fecha,UVR\n2024-01-15,358\n2024-01-15,359").problem.en).toContain("Two rows (2, 3)");
  });

  test("a unit such as millions stays in its header", () => {
    expect(cellsOf("id,amount (millions)\nA,5")[0]).toEqual(["id", "amount (millions)"]);
  });
});

test("the user may correct the header row and the columns", () => {
  const content = "a,b,c\nx,y,z\n0.0925,7,1\n0.1015,7,5\n0.11,7,10";
  expect(cellsOf(content, { kind: "curve", headerRow: 2, roles: { 0: "rate", 1: "ignore", 2: "tenor" } })).toEqual(
    CURVE,
  );
});

test("any grid of text, read as any kind, gives a finite rectangle, a question or a problem", () => {
  const cell = fc.constantFrom(
    "",
    "",
    "1",
    "2",
    "0",
    "0,05",
    "1.234",
    "9%",
    ".",
    "2024",
    "01/02/2024",
    "2024-12-31",
    "plazo",
    "tasa",
    "fecha",
    "edad",
    "qx",
    "B0",
    "5 años",
    "Total",
    "id",
    "coc",
    "Coupon_freq",
  );
  const grid = fc.array(fc.array(cell, { maxLength: 5 }), { minLength: 1, maxLength: 7 });
  const choices = fc.record(
    { kind: fc.constantFrom(...KINDS), unit: fc.constant("percent"), date: fc.constant("last"), headerRow: fc.nat(3) },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(grid, choices, (rows, chosen) => {
      let reading;
      try {
        reading = readText(rows.map((row) => row.join(";")).join("\n"), chosen);
      } catch (error) {
        return expect(error).toBeInstanceOf(FileError);
      }
      const { table, problem, questions } = reading;
      expect([table, problem, questions[0]].filter(Boolean)).toHaveLength(1);
      for (const row of table?.cells ?? []) {
        expect(row).toHaveLength(table.formats.length);
        expect(row.every((value) => ["string", "boolean"].includes(typeof value) || Number.isFinite(value))).toBe(true);
      }
    }),
    { seed: 7, numRuns: 5000 },
  );
});
