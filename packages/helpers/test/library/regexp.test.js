const vm = require("node:vm");
const { escape, replacer, tag } = require("@demerara/helpers/js/regexp");
const fc = require("fast-check");

describe("escape", () => {
  test.each([
    ["", ""],
    ["ab_1", "\\x61b_1"],
    ["7up", "\\x37up"],
    ["^$\\.*+?()[]{}|/", "\\^\\$\\\\\\.\\*\\+\\?\\(\\)\\[\\]\\{\\}\\|\\/"],
    ["-&~", "\\x2d\\x26\\x7e"],
    ["\t\n\v\f\r", "\\t\\n\\v\\f\\r"],
    ["\u00a0\u2028\ufeff", "\\xa0\\u2028\\ufeff"],
    ["é😀\udc00", "é😀\\udc00"],
  ])("%j", (text, source) => expect(escape(text)).toBe(source));

  test("refuses what is not a string", () => expect(() => escape(1)).toThrow("string"));
});

describe("tag", () => {
  const matching = (regexp, texts) => texts.filter((text) => regexp.test(text));

  test("a string is one unit", () => {
    expect(matching(tag`^${"a|b"}{2}$`, ["a|ba|b", "a|bb", "a"])).toEqual(["a|ba|b"]);
    expect(matching(tag`^(a)\1${"0"}$`, ["aa0", "a\b"])).toEqual(["aa0"]);
  });

  test.each(["", "u", "v"])("a string in a class is its characters, with flags %j", (flags) => {
    expect(matching(tag(flags)`^[${"^0-9]"}]$`, [..."^0-9]5x"])).toEqual([..."^0-9]"]);
    expect(matching(tag(flags)`^[${""}^x]$`, [..."^xy"])).toEqual([..."^x"]);
  });

  test("a dash at the edge of a class is plain", () => {
    expect(matching(tag`^[-${"a"}-]$`, [..."-a5"])).toEqual([..."-a"]);
  });

  test("a string is one operand of the v flag's operators, and never part of one", () => {
    expect(matching(tag("v")`^[[a-e]--${"bd"}]$`, [..."abcde"])).toEqual([..."ace"]);
    expect(matching(tag("v")`^[a&${""}&b]$`, [..."a&bc"])).toEqual([..."a&b"]);
  });

  test("surrogates do not pair up across a hole", () => {
    expect(tag("u")`[\ud83d${"\ude00"}]`.test("😀")).toBe(false);
    expect(tag("u")`[\ud83d${""}\ude00]`.test("😀")).toBe(false);
  });

  test("an escaped backtick works with the u flag", () => expect(tag("u")`^\`$`.test("`")).toBe(true));

  test.each([
    ...["(?§)", "(?<§>a)", "(?<n§>a)", "(?i§:a)"].map((pattern) => [pattern, "head of a group"]),
    ...["a{§}", "a{1§}", "a{1,§}"].map((pattern) => [pattern, "quantifier"]),
    ...["\\§", "\\x4§", "\\u00§", "\\u{§}", "\\p{§}", "\\c§", "\\k<§>", "[\\0§]", "[\\q{§}]"].map((pattern) => [
      pattern,
      "escape",
    ]),
    ...["[a-§]", "[§-z]", "[§-§]"].map((pattern) => [pattern, "range"]),
  ])("refuses the hole in %s", (pattern, place) => {
    const build = () => tag({ raw: pattern.split("§") }, "1", "2");
    expect(build).toThrow(SyntaxError);
    expect(build).toThrow(new RegExp(`hole 1 of .* stands .*${place}`));
  });

  test("refuses a hole that a backslash hides from JavaScript", () => {
    expect(() => tag`\${x}`).toThrow(SyntaxError);
    expect(tag`^\${2}$`.test("$$")).toBe(true);
  });

  test("refuses other values, calls and flags", () => {
    expect(() => tag`${"a"}${undefined}`).toThrow("hole 2 takes a string or a RegExp, but got undefined");
    expect(() => tag`${{ source: "a", flags: "" }}`).toThrow(TypeError);
    expect(() => tag("g")("a")).toThrow("Write tag`…`");
    expect(() => tag("q")).toThrow(SyntaxError);
  });

  test("numbered back-references keep their groups, inside and outside", () => {
    const twice = vm.runInNewContext("/(.)\\1/");
    expect(matching(tag`^(<)${twice}${twice}(>)\2\1$`, ["<aabb>><", "<aaba>><", "<aabb>a<"])).toEqual(["<aabb>><"]);
  });

  test("the template may refer to an embedded group by name", () => {
    expect(matching(tag`^${/(?<quote>['"])/}\k<quote>$`, ["''", `'"`])).toEqual(["''"]);
  });

  test.each([
    ["the i flag", () => tag`${/a/i}`],
    ["the i flag", () => tag("i")`${/a/}`],
    ["the u flag", () => tag`${/\p{L}/u}`],
    ["a class", () => tag`[${/a/}]`],
    ["none of its groups", () => tag`(a)${new RegExp("\\1")}`],
    ["none of its groups", () => tag`(?<n>a)${new RegExp("\\k<n>")}`],
    ["lookbehind", () => tag`(?<=${/(a)\1/})`],
    ["own groups", () => tag`${/(a)/}\1`],
  ])("refuses a RegExp that would change its meaning: %s", (reason, build) => {
    expect(build).toThrow(SyntaxError);
    expect(build).toThrow(reason);
  });
});

describe("replacer", () => {
  test("agrees with the engine on every template that it accepts", () => {
    const pieces = ["$", "$$", "&", "`", "'", "0", "1", "2", "3", "$1", "$<b>", "<", ">", "x"];
    const templates = fc.array(fc.constantFrom(...pieces)).map((parts) => parts.join(""));
    const patterns = fc.constantFrom(/(a)(?<b>b)?/g, /(?<b>.)(.)()()()()()()()()(.)?(.)?/g, /(?<b>)/g);
    const property = fc.property(patterns, templates, (pattern, template) => {
      fc.pre(!/\$<(?!b>)/.test(template));
      expect("-ab-a-".replaceAll(pattern, replacer(pattern, template))).toBe("-ab-a-".replaceAll(pattern, template));
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });

  test("throws at once for a name that is missing or not closed", () => {
    expect(() => replacer(/(?<day>.)/, "$<dya>")).toThrow("no group for $<dya>. Its groups are day.");
    expect(() => replacer(/(.)/, "$<toString>")).toThrow("It has no named groups");
    expect(() => replacer(/(?<day>.)/, "$<day")).toThrow("not closed");
    expect(() => replacer("a", "")).toThrow("takes a RegExp");
  });

  test("leaves the pattern's lastIndex alone", () => {
    const pattern = Object.assign(/a/y, { lastIndex: 3 });
    replacer(pattern, "$&");
    expect(pattern.lastIndex).toBe(3);
  });
});
