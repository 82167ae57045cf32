const { format } = require("./format.js");

const lines = (...all) => `${all.join("\n")}\n`;
const narrow = { printWidth: 30 };

test.each(
  [
    ["spaces a record and a tuple", "x=#{a:1,b:#[ 1,2 ],...c}", lines("x = #{ a: 1, b: #[1, 2], ...c };")],
    ["keeps a record broken after its brace", "x = #{\na: 1 }", lines("x = #{", "  a: 1,", "};")],
    ["collapses it when asked", "x = #{\na: 1 }", lines("x = #{ a: 1 };"), { objectWrap: "collapse" }],
    ["follows bracketSpacing", "x = #{ a }", lines("x = #{a};"), { bracketSpacing: false }],
    [
      "hugs a last argument",
      "save(key, #{ first: 1, second: 2 })",
      lines("save(key, #{", "  first: 1,", "  second: 2,", "});"),
      narrow,
    ],
    [
      "hugs an arrow's body",
      "f = (x) => #[firstElement, secondElement]",
      lines("f = (x) => #[", "  firstElement,", "  secondElement,", "];"),
      narrow,
    ],
    [
      "fills numbers",
      "x = #[100,200,300,400,500,600,700,800]",
      lines("x = #[", "  100, 200, 300, 400, 500,", "  600, 700, 800,", "];"),
      narrow,
    ],
    ["breaks a table of tuples", "x = #[#[1,2],#[3,4]]", lines("x = #[", "  #[1, 2],", "  #[3, 4],", "];")],
    [
      "counts the # in the width",
      "abcdefghijklmnopq = #{ a: 1 };",
      lines("abcdefghijklmnopq = #{", "  a: 1,", "};"),
      { printWidth: 29 },
    ],
    [
      "drops parentheses that only an object needs",
      "f = () => (#{ a }); (#{}).a",
      lines("f = () => #{ a };", "#{}.a;"),
    ],
    ["keeps those of an object with paths", "f = s => ({...s, a.b: 1})", lines("f = (s) => ({ ...s, a.b: 1 });")],
    ["keeps those of a decorator", "@(#{}) class A {}", lines("@(#{})", "class A {}")],
    ["brackets a conditional body", "f = a => #{a} === b ? 1 : 2", lines("f = (a) => (#{ a } === b ? 1 : 2);")],
    [
      "hugs in JSX",
      "<a b={#{ first: 1, second: 2, c }} />",
      lines("<a", "  b={#{", "    first: 1,", "    second: 2,", "    c,", "  }}", "/>;"),
      narrow,
    ],

    ["spaces an update", "x=s.{a?.b:1,c.{d},e+=1,f as g:g}", lines("x = s.{ a?.b: 1, c.{ d }, e += 1, f as g: g };")],
    ["keeps an update broken after its brace", "x = s?.{\na }", lines("x = s?.{", "  a,", "};")],
    ...[
      ["const next = ", ";"],
      ["f = (state) => ", ";"],
      ["save(key, ", ");"],
      ["return ", ";"],
    ].map(([before, after]) => [
      `breaks an update as an object, after \`${before}\``,
      `${before}state.a.{ first: 1, second.{ third: 3 } }${after}`,
      lines(`${before}state.a.{`, "  first: 1,", "  second.{ third: 3 },", `}${after}`),
      narrow,
    ]),
    [
      "gives an update its line in a chain",
      "x = items.filter((a) => a.on).map((a) => a.id).{ [0]: 1 }",
      lines("x = items", "  .filter((a) => a.on)", "  .map((a) => a.id)", "  .{ [0]: 1 };"),
      narrow,
    ],
    [
      "keeps a Map's numbers and strings apart",
      'x = map.{ 1: a, "b-c": d }; y = map.{ "2": e }',
      lines('x = map.{ 1: a, "b-c": d };', 'y = map.{ "2": e };'),
      { quoteProps: "consistent" },
    ],
    [
      "breaks a condition as the head of a for",
      "if (const rows = query(); rows.length > 10) page()",
      lines("if (", "  const rows = query();", "  rows.length > 10", ")", "  page()"),
      { ...narrow, semi: false },
    ],
    [
      "spaces the other statements",
      "export**from'./A';for(a has in(b));",
      lines('export ** from "./A";', "for (a has in b);"),
    ],
    ["keeps the parentheses that silence a warning", "(a!) in b", lines("(a!) in b;"), { filepath: "input.ts" }],
    [
      "closes up a path",
      "x = {...s, a . b [ i+1 ] :1, delete  c [ 'd' ]}",
      lines('x = { ...s, a.b[i + 1]: 1, delete c["d"] };'),
    ],
    [
      "lays a path's value out as a property's",
      "x = {...s, user.name: firstName + lastName}",
      lines("x = {", "  ...s,", "  user.name:", "    firstName + lastName,", "};"),
      narrow,
    ],
    [
      "hugs a path's value",
      "x = {...s, user.tags: [firstTag, secondTag]}",
      lines("x = {", "  ...s,", "  user.tags: [", "    firstTag,", "    secondTag,", "  ],", "};"),
      narrow,
    ],
    [
      "keeps a blank line between entries",
      "x = {...s, delete a,\n\nb.c: 1}",
      lines("x = {", "  ...s,", "  delete a,", "", "  b.c: 1,", "};"),
    ],
    ["unquotes a first step", "x = {'a'.b: 1, 'c-d'.e: 2}", lines('x = { a.b: 1, "c-d".e: 2 };')],
    [
      "quotes consistently",
      "x = {a.b: 1, c: 2, 'd-e'.f: 3}",
      lines('x = { "a".b: 1, "c": 2, "d-e".f: 3 };'),
      { quoteProps: "consistent" },
    ],
    ["preserves quotes", "x = {'a'.b: 1}", lines('x = { "a".b: 1 };'), { quoteProps: "preserve" }],
    [
      "keeps a number apart from its dot",
      "x = {1..a: 1, '2'.b: 2, 3.50.c: 3, 4[d]: 4}",
      lines('x = { 1 .a: 1, "2".b: 2, 3.5.c: 3, 4[d]: 4 };'),
    ],
    [
      "lifts a line comment out of a path",
      "x = {...s, a // why\n.b: 1}",
      lines("x = {", "  ...s,", "  // why", "  a.b: 1,", "};"),
    ],

    [
      "gives !in the precedence of in",
      "x = ((a !in b)) && (c !instanceof (D)) + ((e + f) !in (g || h))",
      lines("x = a !in b && (c !instanceof D) + (e + f !in (g || h));"),
    ],
    [
      "breaks after !in",
      "found = someLongKeyName !in someLongTableName",
      lines("found =", "  someLongKeyName !in", "  someLongTableName;"),
      narrow,
    ],
    ["keeps a run of relations flat", "x = ((a in b) !in c) in (d !in e)", lines("x = a in b !in c in (d !in e);")],
    ["keeps !in safe in a loop's head", "for (x = (a !in b); x; y) z", lines("for (x = (a !in b); x; y) z;")],
    [
      "tells TypeScript's readings apart",
      "a  !in b; a ! in b; a!  !in b; a\n!instanceof B",
      lines("a !in b;", "a! in b;", "a! !in b;", "a !instanceof B;"),
      { filepath: "a.ts" },
    ],

    [
      "keeps each attribute spelling",
      `import "a" with<type:'json'>;import "b" with type:'json';import "c" assert{type:'json'};import "d" with{type:'json'}`,
      lines(
        'import "a" with <type: "json">;',
        'import "b" with type: "json";',
        'import "c" assert { type: "json" };',
        'import "d" with { type: "json" };',
      ),
    ],
    [
      "breaks a list in angles",
      'import "a" with <type: "json", b: "c">',
      lines('import "a" with <', '  type: "json",', '  b: "c",', ">;"),
      narrow,
    ],
    [
      "ends a bare list without a comma",
      'import "a" with type: "json", b: "c"',
      lines('import "a" with type: "json",', '  b: "c";'),
      narrow,
    ],

    [
      "guards only the lines that need it",
      "a; #[1].at(0); #{}.b; ({...s, c.d: 1}).c; [e] !in f",
      lines("a", "#[1].at(0)", "#{}.b", ";({ ...s, c.d: 1 }).c", ";[e] !in f"),
      { semi: false },
    ],
    [
      "leaves an ignored statement",
      "y=#[ 0 ];\n// prettier-ignore\nx = #{ a  :1 }  ;",
      lines("y = #[0];", "// prettier-ignore", "x = #{ a  :1 };"),
    ],
    [
      "leaves an ignored entry",
      "x = {...s,\n// prettier-ignore\na . b :  #[ 1 ], c . d: 2}",
      lines("x = {", "  ...s,", "  // prettier-ignore", "  a . b :  #[ 1 ],", "  c.d: 2,", "};"),
    ],
    ["keeps a type cast", "x = /** @type {T} */ (#{a})", lines("x = /** @type {T} */ (#{ a });")],
    [
      "formats an embedded language",
      "x = #{ a.b: css`top:0` }",
      lines("x = #{", "  a.b: css`", "    top: 0;", "  `,", "};"),
    ],
    [
      "keeps a hashbang and Windows line ends",
      "#!/bin/x\r\nx=#[\r\n]",
      "#!/bin/x\r\nx = #[];\r\n",
      { endOfLine: "auto" },
    ],
    ["formats a range", "a=#[ 1 ];\nb=#[ 2 ];\n", lines("a=#[ 1 ];", "b = #[2];"), { rangeStart: 10, rangeEnd: 19 }],
    [
      "formats code in Markdown",
      "```js\nx=#{a:1}\n```\n\n```ts\na  !in b\n```",
      lines("```js", "x = #{ a: 1 };", "```", "", "```ts", "a !in b;", "```"),
      { filepath: "a.md" },
    ],
    [
      "formats a script in HTML",
      "<script>x=#[ 1 ]</script>",
      lines("<script>", "  x = #[1];", "</script>"),
      { filepath: "a.html" },
    ],
    ["reads what Prettier forgives", "let a, a; return #[ a |> f(%) ]", lines("let a, a;", "return #[a |> f(%)];")],
    [
      "finds JSX without a file name",
      "x = <a>it's {#[ 1 ]}</a>",
      lines("x = <a>it's {#[1]}</a>;"),
      { filepath: undefined, parser: "typescript" },
    ],
    [
      "finds a cast without a file name",
      "x = <A>#[ 1 ]",
      lines("x = <A>#[1];"),
      { filepath: undefined, parser: "typescript" },
    ],
  ].map(([title, source, expected, options]) => ({ title, source, expected, options })),
)("$title", async ({ source, expected, options }) => {
  expect(await format(source, options)).toBe(expected);
  expect(await format(expected, options)).toBe(expected);
});
