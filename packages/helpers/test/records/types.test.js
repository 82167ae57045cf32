const path = require("node:path");
const { nativeRequire } = require("../../../../test/support/babel.js");

const ts = nativeRequire("typescript");

test("the types accept and refuse what fixtures/types.mts says", () => {
  const options = { strict: true, noEmit: true, module: ts.ModuleKind.Node20, lib: ["lib.es2023.d.ts"], types: [] };
  const program = ts.createProgram([path.join(__dirname, "fixtures/types.mts")], { ...options, skipLibCheck: true });
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), ts.createCompilerHost(options))).toBe("");
});
