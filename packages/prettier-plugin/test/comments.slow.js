const { format, meaningOf } = require("./format.js");

// Each `·` is a place for a comment. At a `∘`, Prettier itself needs two passes to settle, in the standard statement too.
const SOURCES = [
  "x = ·#{· a·: ·1·, ·...b· }·;",
  "x = #{·}; y = #[·]; f(#[· a·, ·b· ]·);",
  'x = {· ...s, ·a·.·b·[·c·]·.d·: ·1·, ·"e"·.f: 2, ·[·g·]·.h: 3· };',
  "x = #{ ...s, ·delete ·a·.·b·[·c·]·, delete ·d·, delete ·[·e·]· };",
  "x = ·s·.·{· a·: ·1·, ·b· }·; y = f(s·?.{·}·);",
  "x = s·.{ a }·.b(c)·.{ d }·.e(f).g(h);",
  "x = s.{ ·a·?.·b·.·{· c· }·, d·?.{·} };",
  "x = s.{ a.b ·as ·c·: ·c·, d ·+= ·1· };",
  "if ·(·const ∘a ·= ·b·) ·c; ·else ·d;",
  "while (·let a = b·; ·c·) ·{}",
  "for (∘const a ·has ·in ∘b∘) c;",
  'export ·** ·from ·"./A.js"·;',
  "x = a ·!in ·b; if (a < b ·!instanceof ·c ·!in d) y;",
  'import a from "a" ·with ·<·type·: ·"json"·, ·b: "c"·>·;',
  'import a from "a" with <·type: "json"·>; import "b" with <·>;',
  'export * from "a" ·with ·type·: ·"json"·, ·b: "c"·;',
  'import a from "a" assert ·{· type: "json"· };',
];

const COMMENTS = [" /* note */ ", " // note\n", "\n// note\n", "\n/* note */\n"];

test.each(SOURCES)("keeps a comment at each place in %s", async (marked) => {
  const pieces = marked.split(/[·∘]/);
  const marks = marked.match(/[·∘]/g);
  const failures = [];
  for (let place = 1; place < pieces.length; place++) {
    for (const comment of COMMENTS) {
      const source = pieces.slice(0, place).join("") + comment + pieces.slice(place).join("");
      const formatted = await format(marks[place - 1] === "∘" ? await format(source) : source);
      expect(meaningOf(formatted, "input.js")).toEqual(meaningOf(source, "input.js"));
      const again = await format(formatted);
      if (again !== formatted) failures.push({ source, formatted, again });
    }
  }
  expect(failures).toEqual([]);
});
