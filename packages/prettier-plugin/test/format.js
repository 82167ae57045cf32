const { nativeRequire } = require("../../../test/support/babel.js");
const { readSource } = require("../../../test/support/fixture-sources.js");

const prettier = nativeRequire("prettier");
const plugins = [nativeRequire.resolve("@demerara/prettier-plugin")];

const formatStock = (source, options) => prettier.format(source, { filepath: "input.js", ...options });
const format = (source, options) => formatStock(source, { plugins, ...options });

const LAYOUT = /^(start|end|loc|range|extra|errors|comments|(leading|inner|trailing)Comments)$/;

/** What formatting must keep: the tree without its layout, the spelling of attributes, and the comments' words. */
function meaningOf(source, name) {
  const { ast } = readSource(source, name);
  const tree = JSON.stringify(ast.program, (field, value) => {
    if (LAYOUT.test(field)) return undefined;
    if (typeof value === "bigint") return String(value);
    if (Array.isArray(value)) return value.filter((node) => !isLayout(node));
    if (value?.type === "JSXText") return value.value.replace(/\s+/g, "");
    if (value?.source) return { ...value, spelling: value.extra?.attributeSpelling };
    return value?.key && !value.computed ? { ...value, key: String(value.key.name ?? value.key.value) } : value;
  });
  const words = ast.comments.flatMap(({ value }) => value.match(/\w+/g) ?? []);
  return { tree: JSON.parse(tree), words: words.sort() };
}

function isLayout(node) {
  if (node?.type === "JSXExpressionContainer") return node.expression.value === " ";
  return node?.type === "EmptyStatement" || (node?.type === "JSXText" && !node.value.trim());
}

module.exports = { format, formatStock, meaningOf };
