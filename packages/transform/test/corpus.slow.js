const { nativeRequire } = require("../../../test/support/babel.js");
const { corpusFiles } = require("../../../test/support/corpus.js");

const { lowerText } = nativeRequire("@demerara/transform");

test("each real file keeps every byte, alone and beside a construct", () => {
  const changed = corpusFiles().filter(({ file, source }) => {
    const settings = { filename: file.replaceAll("node_modules", "own"), options: { globals: false }, lenient: true };
    const alone = lowerText(source, { ...settings, always: true })?.code ?? source;
    return alone !== source || lowerText(`${source}\n;a !in b;`, settings).code !== `${source}\n;!(a in b);`;
  });
  expect(changed.map(({ file }) => file)).toEqual([]);
});
