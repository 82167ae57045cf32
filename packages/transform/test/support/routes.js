const { babel7, nativeRequire, root } = require("../../../../test/support/babel.js");

const { lowerText, parserOptionsFor, parseText } = nativeRequire("@demerara/transform");
const { generate } = nativeRequire("@babel/generator");
const { removeComments, traverseFast } = nativeRequire("@babel/types");

const LINE_BREAK = /\r\n?|[\n\u2028\u2029]/;

// Babel's route writes its warnings to the console of Jest's own realm.
beforeAll(() => void jest.spyOn(nativeRequire("node:console"), "warn").mockImplementation(() => {}));
afterAll(() => void jest.restoreAllMocks());

function byBabel(source, settings) {
  const { filename, options } = settings;
  const { sourceType, ...parserOpts } = parserOptionsFor(source, settings);
  return babel7.load("@babel/core").transformSync(source, {
    filename,
    cwd: root,
    presets: [[nativeRequire.resolve("@demerara/babel-preset"), options]],
    sourceType,
    parserOpts,
    generatorOpts: { importAttributesKeyword: "with" },
    babelrc: false,
    configFile: false,
    highlightCode: false,
  }).code;
}

/** A program's statements without their spelling. The routes put hoisted functions in different places. */
function normalized(code, settings) {
  const { program } = parseText(code, settings);
  traverseFast(program, (node) => {
    removeComments(node).loc = null;
    if (node.type !== "DirectiveLiteral" && node.type !== "JSXText") delete node.extra;
    if (node.type === "ObjectProperty" && node.key.name !== "__proto__") node.shorthand = false;
    for (const key of ["body", "consequent"]) {
      if (Array.isArray(node[key])) node[key] = node[key].filter(({ type }) => type !== "EmptyStatement");
    }
  });
  const print = (node) => generate(node, { importAttributesKeyword: "with" }).code;
  const isHoisted = ({ type, id }) => type === "FunctionDeclaration" && /^(mock)?_/.test(id.name);
  return {
    statements: [...program.directives, ...program.body.filter((node) => !isHoisted(node))].map(print),
    hoisted: program.body.filter(isHoisted).map(print).sort(),
  };
}

function attempt(run) {
  try {
    return { code: run() };
  } catch (error) {
    if (!error.loc) throw error;
    return { failure: [error.demerara?.code, error.loc.line, error.loc.column] };
  }
}

/** Checks that the text route gives Babel's program or Babel's error, with each comment and on the same lines. */
function expectSameProgram(source, settings) {
  const expected = attempt(() => byBabel(source, settings));
  // Hoisted functions come after this mark.
  const marked = `${source}\n// The end.`;
  const { code = marked, failure } = attempt(() => lowerText(marked, { cwd: root, ...settings })?.code);
  if (expected.failure && !expected.failure[0]) return;
  expect(failure).toEqual(expected.failure);
  if (failure) return;

  expect(normalized(code, settings)).toEqual(normalized(expected.code, settings));
  const commentsOf = (text) => parseText(text, settings).comments.map(({ value }) => value);
  const written = commentsOf(marked);
  expect(
    commentsOf(code)
      .filter((value) => written.includes(value) && !value.includes("__PURE__"))
      .sort(),
  ).toEqual(written.filter((value) => !value.includes("__PURE__")).sort());
  expect(code.split(LINE_BREAK).indexOf("// The end.")).toBe(marked.split(LINE_BREAK).length - 1);
}

module.exports = { expectSameProgram };
