const { nativeRequire } = require("../../../test/support/babel.js");

const { Linter } = nativeRequire("eslint");
const demerara = nativeRequire("@demerara/eslint-plugin");

const linter = new Linter();

/** `rules` is one rule's name, or ESLint's own map of them. No other rule is on. */
function configOf(rules) {
  return [{ ...demerara.configs.recommended, rules: typeof rules === "string" ? { [rules]: "error" } : rules }];
}

function lint(source, rules, name = "input.js") {
  return linter.verify(source, configOf(rules), name);
}

/** Each report as `line:column text`, where the text is what it underlines on that line. */
function underlined(source, rules, name) {
  return lint(source, rules, name).map(({ fatal, message, line, column, endLine, endColumn }) => {
    if (fatal) throw new Error(`${message} (${line}:${column})`);
    return `${line}:${column} ${source.split("\n")[line - 1].slice(column - 1, endLine === line ? endColumn - 1 : undefined)}`;
  });
}

function fix(source, rules, name = "input.js") {
  const { output, messages } = linter.verifyAndFix(source, configOf(rules), name);
  expect(messages.filter(({ fatal }) => fatal)).toEqual([]);
  return output;
}

function applyFix(source, { range, text }) {
  return source.slice(0, range[0]) + text + source.slice(range[1]);
}

module.exports = { applyFix, demerara, fix, lint, linter, underlined };
