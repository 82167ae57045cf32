const assert = require("node:assert/strict");

const NOT_CHILDREN = /^(loc|extra|errors|tokens|comments|\w+Comments)$/;

function childrenOf(node) {
  return Object.entries(node)
    .flatMap(([field, value]) => (NOT_CHILDREN.test(field) ? [] : value))
    .filter((value) => typeof value?.type === "string");
}

/** What the text of a node must look like, for the types where that is certain. */
const TEXT = {
  RecordExpression: () => /^#\{[^]*\}$/,
  TupleExpression: () => /^#\[[^]*\]$/,
  ContainerUpdate: () => /\.[^]*\{[^]*\}$/,
  MergeProperty: () => /\.[^]*\{[^]*\}$/,
  IfDeclarationStatement: () => /^if/,
  WhileDeclarationStatement: () => /^while/,
  DeleteProperty: () => /^delete/,
  ObjectExpression: () => /^\{[^]*\}$/,
  PathStep: ({ computed }) => (computed ? /^(\?\.[^]*)?\[[^]*\]$/ : /^[^[]/),
  CommentBlock: () => /^\/\*[^]*\*\/$/,
};

/** Checks that every node and comment has its position in `source`, and that nothing of the carrier is left. */
function checkPositions(source, ast) {
  const lineStarts = [
    0,
    ...Array.from(source.matchAll(/\r\n|[\r\n\u2028\u2029]/g), (end) => end.index + end[0].length),
  ];
  const pending = [ast.program, ...ast.comments];
  for (const node of pending) {
    const text = source.slice(node.start, node.end);
    const where = `${node.type} at ${node.start}, ${JSON.stringify(text.slice(0, 40))}`;
    assert.equal(lineStarts[node.loc.start.line - 1] + node.loc.start.column, node.start, where);
    assert.equal(lineStarts[node.loc.end.line - 1] + node.loc.end.column, node.end, where);
    assert.deepEqual([node.loc.start.index, node.loc.end.index], [node.start, node.end], where);
    if (TEXT[node.type]) assert.match(text, TEXT[node.type](node), where);
    if (node.type === "Identifier" && !text.includes("\\")) assert(text.includes(node.name), where);
    if (/^(String|Numeric|RegExp)Literal$|^JSXText$/.test(node.type)) assert.equal(text, node.extra.raw, where);
    if (node.type.startsWith("Comment")) assert(text.includes(node.value), where);
    pending.push(...childrenOf(node));
  }
}

module.exports = { checkPositions };
