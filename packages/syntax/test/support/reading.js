const { babel7, nativeRequire } = require("../../../../test/support/babel.js");

const syntax = nativeRequire("@demerara/syntax");

const DIALECTS = { js: [], jsx: ["jsx"], ts: ["typescript"], tsx: ["typescript", "jsx"], flow: ["flow", "jsx"] };

function parserOptions(dialect) {
  return { sourceType: "module", plugins: [...DIALECTS[dialect], "decorators-legacy"] };
}

/** The reader and the stock parser of one Babel. */
function readerOn(babel = babel7) {
  const { parse } = babel.load("@babel/parser");
  return {
    stock: (source, dialect = "js") => parse(source, parserOptions(dialect)),
    read: (source, dialect = "js", { features, ...extra } = {}) =>
      syntax.read(source, { parse, features, parserOptions: { ...parserOptions(dialect), ...extra } }),
  };
}

/** What a call throws. */
function failureOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  return undefined;
}

module.exports = { DIALECTS, failureOf, parserOptions, readerOn, syntax };
