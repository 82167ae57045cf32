const vm = require("node:vm");
const { Base64, fromBase64, fromHex, toBase64, toHex } = require("@demerara/helpers/js/encoding");
const fc = require("fast-check");

test("agrees with Buffer, both ways", () => {
  const property = fc.property(fc.uint8Array(), (bytes) => {
    const [base64, url, hex] = ["base64", "base64url", "hex"].map((name) => Buffer.from(bytes).toString(name));
    const options = { alphabet: "base64url", omitPadding: true };
    expect([toBase64(bytes), toBase64(bytes, options), toHex(bytes)]).toEqual([base64, url, hex]);
    expect([fromBase64(base64), fromBase64(url, options), fromHex(hex.toUpperCase())]).toEqual([bytes, bytes, bytes]);
  });
  fc.assert(property, {
    seed: 4,
    numRuns: 300,
    examples: [[Uint8Array.from({ length: 20_000 }, (_, index) => index)]],
  });
});

test.each([
  // The text, and its bytes when the last chunk is "loose", "strict" and "stop-before-partial". Null is an error.
  [" YWJj\nZA = = ", "abcd", "abcd", "abcd"],
  ["YWJjZA", "abcd", null, "abc"],
  ["YWJjZB==", "abcd", null, "abcd"],
  ["YWJjZA=", null, null, "abc"],
  ["YWJjZ", null, null, "abc"],
  ["YWJj=", null, null, null],
  ["YWJjZ===", null, null, null],
  ["YQ==YQ==", null, null, null],
  ["YW-j", null, null, null],
])("fromBase64(%j)", (text, ...results) => {
  for (const [index, lastChunkHandling] of ["loose", "strict", "stop-before-partial"].entries()) {
    const decode = () => Buffer.from(fromBase64(text, { lastChunkHandling })).toString();
    if (results[index] === null) expect(decode).toThrow(SyntaxError);
    else expect(decode()).toBe(results[index]);
  }
});

test("takes a view, a Buffer and bytes from another realm", () => {
  const all = [Uint8Array.of(0, 171, 0).subarray(1, 2), Buffer.of(171), vm.runInNewContext("Uint8Array.of(171)")];
  expect(all.map(toHex)).toEqual(["ab", "ab", "ab"]);
});

test("refuses bad input", () => {
  for (const bytes of [[1], new Int8Array(1), "a"]) {
    expect(() => toHex(bytes)).toThrow(TypeError);
    expect(() => toBase64(bytes)).toThrow(TypeError);
  }
  for (const options of [null, "base64url", { alphabet: "url" }, { alphabet: null }]) {
    expect(() => fromBase64("", options)).toThrow(TypeError);
  }
  for (const text of ["a", "0g", "+1", " 1"]) expect(() => fromHex(text)).toThrow(SyntaxError);
});

test.each([toHex, toBase64])("%p refuses a detached buffer", (encode) => {
  const bytes = new Uint8Array(1);
  structuredClone(bytes.buffer, { transfer: [bytes.buffer] });
  expect(() => encode(bytes)).toThrow("detached");
});

test("the functions have the standard's names and lengths", () => {
  expect([fromBase64.name, fromBase64.length, fromHex.name, fromHex.length]).toEqual(["fromBase64", 1, "fromHex", 1]);
});

describe("Base64", () => {
  test("round-trips any text through UTF-8", () => {
    const property = fc.property(fc.string({ unit: "binary" }), (text) => {
      expect(Base64.encode(text)).toBe(Buffer.from(text).toString("base64"));
      expect(Base64.decode(Base64.encode(text))).toBe(text);
    });
    fc.assert(property, { seed: 5, examples: [["\ufeffmark"], ["%41%u0041+"]] });
  });

  test("throws rather than lose data", () => {
    expect(() => Base64.encode("a\ud800")).toThrow("lone surrogate at index 1");
    expect(() => Base64.decode("/w==")).toThrow("not UTF-8");
  });
});
