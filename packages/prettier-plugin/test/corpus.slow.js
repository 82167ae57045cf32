const { corpusFiles } = require("../../../test/support/corpus.js");
const { format, formatStock } = require("./format.js");

// The whole corpus takes minutes, so it waits for DEMERARA_LONG=1.
const isSampled = ({ source }, index) => index % 12 === 0 && source.length < 30_000;
const files = process.env.DEMERARA_LONG ? corpusFiles() : corpusFiles().filter(isSampled);

test.each(files)("$name comes out as from stock Prettier, with and without new syntax", async ({ file, source }) => {
  const options = { filepath: file };
  expect(await format(source, options)).toBe(await formatStock(source, options));

  // A construct at the top sends the file through the carrier, and moves all that follows.
  const pragma = /@(no)?flow/.test(source) ? "// @flow\n" : "";
  const twin = await formatStock(`${pragma}marker = [];\n${source}`, options);
  expect(await format(`${pragma}marker = #[];\n${source}`, options)).toBe(twin.replace("marker = [", "marker = #["));
});
