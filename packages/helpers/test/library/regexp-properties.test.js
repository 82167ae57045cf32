const { tag } = require("@demerara/helpers/js/regexp");
const fc = require("fast-check");

const SETTINGS = { seed: 20, numRuns: process.env.DEMERARA_LONG ? 50_000 : 2000 };
const joined = (parts, maxLength) => fc.array(fc.constantFrom(...parts), { maxLength }).map((list) => list.join(""));

const CHARACTERS = [..."\\^$.*+?()[]{}|/-&!=<>:,019abckpqux \né😀", "\ud83d", "\ude00"];
const strings = fc.oneof(joined(CHARACTERS, 6), fc.string({ unit: "binary" }));
const modes = fc.constantFrom("", "u", "v");

/** Nothing if `build` refuses. */
function unlessRefused(build) {
  try {
    return build();
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

const groupCount = ({ source, flags }) => new RegExp(`|${source}`, flags).exec("").length - 1;

test("outside a class, any string matches itself and nothing else", () => {
  // The text before and after the hole, and what the whole pattern should match.
  const positions = fc.constantFrom(
    ["", "", (text) => text],
    ["(", ")\\1", (text) => text + text],
    ["(?<name>", ")", (text) => text],
    ["", "{3}", (text) => text.repeat(3)],
    ["(x)\\1", "0", (text) => `xx${text}0`],
    ["\\\\", "\\]", (text) => `\\${text}]`],
    ["\\[x{2}", "[\\(]", (text) => `[xx${text}(`],
    ["(?:(?!)|", ")", (text) => text],
  );
  const property = fc.property(positions, modes, strings, strings, ([before, after, expected], flags, text, other) => {
    const regexp = tag(flags)({ raw: [`^${before}`, `${after}$`] }, text);
    fc.pre(flags === "" || expected(text).isWellFormed() === text.isWellFormed());
    expect(regexp.test(expected(text))).toBe(true);
    expect(regexp.test(expected(other))).toBe(other === text);
    expect(groupCount(regexp)).toBe(groupCount(new RegExp(`${before}x${after}`, flags)));
  });
  fc.assert(property, SETTINGS);
});

test("in a class, any string adds its own characters and no others", () => {
  const members = joined(["a", "0", "1-8", "^", "-", "&", "\\-", "\\d", "\\0", "\\x", "\\c", "\\ud83d", "\\ude00"], 2);
  let accepted = 0;
  const property = fc.property(members, members, modes, strings, (before, after, flags, text) => {
    const regexp = unlessRefused(() => tag(flags)({ raw: [`^[${before}`, `${after}]$`] }, text));
    // A private-use character stands for the hole, so the engine says what the template alone matches.
    const template = unlessRefused(() => new RegExp(`^[${before}\ue000${after}]$`, flags));
    if (!regexp || !template) return;
    accepted++;
    const added = flags ? [...text] : text.split("");
    const isMember = (character) => (added.includes(character) ? before[0] !== "^" : template.test(character));
    const probes = [...added, ...CHARACTERS.filter((probe) => flags || probe.length === 1)];
    expect(probes.find((probe) => regexp.test(probe) !== isMember(probe))).toBeUndefined();
  });
  fc.assert(property, SETTINGS);
  expect(accepted).toBeGreaterThan(SETTINGS.numRuns / 4);
});

test("in any template, neither acceptance nor the number of groups depends on the string", () => {
  const syntax = joined([..."()[]{}?*|^-\\<>:=,1ackpux", "(?", "(?<n>", "(a)", "[a", "a]", "{1", "\\u{"], 4);
  let accepted = 0;
  const property = fc.property(syntax, syntax, modes, strings, (before, after, flags, text) => {
    const groupsWith = (value) => unlessRefused(() => groupCount(tag(flags)({ raw: [before, after] }, value)));
    const groups = groupsWith(text);
    expect(groups).toBe(groupsWith("z"));
    if (groups === undefined) return;
    accepted++;
    const literal = unlessRefused(() => new RegExp(`${before}z${after}`, flags));
    if (literal) expect(groups).toBe(groupCount(literal));
  });
  fc.assert(property, SETTINGS);
  expect(accepted).toBeGreaterThan(SETTINGS.numRuns / 10);
});

test("an embedded RegExp finds what it finds alone, whatever the m and s flags of either", () => {
  const sources = joined(["^", "$", ".", ".*", "a", "\\n", "|", "(.)", "(a|b)\\1", "[.^$]", "\\.", "(?<$>b)\\k<$>"], 4);
  const lineFlags = fc.constantFrom("", "m", "s", "ms");
  const inputs = joined([..."ab.$\n\r\u2028"], 6);
  const property = fc.property(sources, modes, lineFlags, lineFlags, inputs, (source, mode, inner, outer, input) => {
    const alone = unlessRefused(() => new RegExp(source, mode + inner));
    fc.pre(alone !== undefined);
    const [found, expected] = [tag(mode + outer)`(${alone})`.exec(input), alone.exec(input)];
    expect(found && [found.index, ...found.slice(1)]).toEqual(expected && [expected.index, ...expected]);
  });
  fc.assert(property, SETTINGS);
});
