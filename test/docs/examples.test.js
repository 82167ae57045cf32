// Every script block of the manual is compiled with the preset and run as a module, with `assert` as a global.
// A fence can say `file=NAME` (written beside the later blocks), `no-run` (compiled only) or `error=CODE`.
const { compile } = require("../support/babel.js");
const { createProject } = require("../support/project.js");
const { blocksOf, manual } = require("./pages.js");

const isScript = ({ language }) => /^[jt]sx?$/.test(language);

describe.each(manual.filter((page) => blocksOf(page).some(isScript)))("%s", (page) => {
  const project = createProject({
    "package.json": '{ "type": "module" }',
    "preload.cjs": 'globalThis.assert = require("node:assert/strict");',
  });

  for (const block of blocksOf(page).filter((one) => isScript(one) || one.flags.file)) {
    const { language, flags, source, line } = block;
    const compiled = (name = `line-${line}.${language}`) =>
      compile(source, { filename: project.path(name), cwd: project.dir }).code;

    test(`line ${line}`, () => {
      if (flags.error) return expect(compiled).toThrow(`[demerara/${flags.error}]`);
      if (flags.file) return project.write(flags.file, isScript(block) ? compiled(flags.file) : source);
      project.write(`line-${line}.js`, compiled());
      if (flags["no-run"]) return;
      const { status, stderr } = project.node(["--require", "./preload.cjs", `line-${line}.js`]);
      expect(status === 0 ? "" : stderr || `exit code ${status}`).toBe("");
    });
  }
});
