// Time is not measured here. What is counted is the parses, as each is linear and so is the scan.
const { babel7 } = require("../../../test/support/babel.js");
const { failureOf, parserOptions, syntax } = require("./support/reading.js");

function countParses(source, dialect) {
  let parses = 0;
  const parse = (text, options) => (parses++, babel7.load("@babel/parser").parse(text, options));
  let reading;
  const error = failureOf(() => (reading = syntax.read(source, { parse, parserOptions: parserOptions(dialect) })));
  return { parses, constructs: reading?.carrier?.constructs.length, error };
}

test("a standard file is parsed once", () => {
  expect(countParses("c ? a.b : '#[1]';".repeat(1000), "tsx").parses).toBe(1);
});

test("10,000 constructs take two parses", () => {
  const source = "x = #{ ...s, a.b: #[k !in o], delete c };\n".repeat(2000);
  expect(countParses(source, "js")).toEqual({ parses: 2, constructs: 10_000 });
});

test("so do 2,000 lines of updates and small statements", () => {
  const line = "if (const a = s.{ b.{ c += 1 }, d as e: e }) for (k has in a); else f({ g.{ a } });\n";
  expect(countParses(line.repeat(2000), "ts")).toEqual({ parses: 2, constructs: 14_000 });
});

test.each(["x = <T>{ a[k]: 1 };", "x = <T>{ ...s, static[k]: 1 };"])("so do 1,000 of `%s`", (line) => {
  expect(countParses(line.repeat(1000), "ts")).toEqual({ parses: 2, constructs: 1000 });
});

test.each([
  ["js", "switch (x) { case x, a.b: { f(), delete a.b } /'/.test(of / 2); }"],
  ["js", "if (x) /#[a]'/.test(`#{ ${'a !in b'}`);"],
  ["ts", "{ class C { static [k]: T } type M = { readonly [P in K]: T }; const [a]: T = x! / 2; }"],
  ["ts", "{ type T = { readonly [k]: T }; }"],
  ["tsx", "x = <p>it's #[1] {<T,>(a: T) => a}</p>;"],
  ["flow", "{ declare class D { static [string]: T } f(<T>(a: T) => a); }"],
])("10,000 look-alikes take at most three parses: %s %s", (dialect, line) => {
  const { parses, constructs } = countParses(`#[];\n${`${line}\n`.repeat(10_000)}#[];`, dialect);
  expect(constructs).toBe(2);
  expect(parses).toBeLessThanOrEqual(3);
});

test.each([
  ["js", "x = a\n/f(b) + #[1][0]/c;"],
  ["ts", "x = a as {} / 2 + #[1][0] / 3;"],
  ["jsx", "{ let x\n<p>it's {#[]}</p> }"],
  ["ts", "x = y as Set<T>/2 + #[1][0]/2;"],
  ["ts", "x = <T>{ static[k]: 1 };"],
  ["tsx", "x = <T>a</T>; { let f: <T>(g: () => T) => T = #[] }"],
])("a wrong guess that is repeated 1,000 times is mended for all at once: %s %j", (dialect, line) => {
  const { parses, constructs } = countParses(`${line}\n`.repeat(1000), dialect);
  expect(constructs).toBe(1000);
  expect(parses).toBeLessThanOrEqual(25);
});

test("wrong guesses with no pattern spend the budget, and the error says so", () => {
  const { parses, error } = countParses("x = a\n/f(b) + #[1][0]/c; var y\n/'/.test(#[]);\n".repeat(5000), "js");
  expect(error.demerara.code).toBe("too-many-doubts");
  expect(parses).toBeLessThanOrEqual(50);
});

test("an error after 10,000 doubts takes a bounded number of parses", () => {
  const { parses, error } = countParses(`#[];\n${"x = a\n/ b;\n".repeat(10_000)})`, "js");
  expect(error.loc).toMatchObject({ line: 20_002, column: 0 });
  expect(parses).toBeLessThanOrEqual(13);
});
