const fs = require("node:fs");
const path = require("node:path");
const { spawnSync } = require("node:child_process");
const { nativeRequire, root } = require("../../support/babel.js");
const { programFolder } = require("../../support/programs.js");
const { createProject } = require("../../support/project.js");

const oniguruma = nativeRequire("vscode-oniguruma");
const textmate = nativeRequire("vscode-textmate");

const EXTENSION = path.join(root, "editors/vscode");
const SCOPES = { js: "source.js", jsx: "source.js.jsx", ts: "source.ts", tsx: "source.tsx" };

const readJson = (file) => JSON.parse(fs.readFileSync(file, "utf8"));

/** The grammars that the manifest in `manifestFolder` lists, with their files in `folder`. */
function grammarsOf(manifestFolder, folder = manifestFolder) {
  const { grammars } = readJson(path.join(manifestFolder, "package.json")).contributes;
  return grammars.map((grammar) => ({ ...grammar, file: path.join(folder, grammar.path) }));
}

function editorGrammars() {
  const builtIn = path.join(programFolder("code-server"), "../share/code-server/lib/vscode/extensions");
  return ["javascript", "typescript-basics"].flatMap((name) => grammarsOf(path.join(builtIn, name)));
}

function extensionGrammars() {
  const { dir } = createProject();
  const script = "await (await import('./scripts/grammars.mjs')).writeGrammars(process.argv[1])";
  const { status, stderr } = spawnSync(process.execPath, ["--input-type=module", "-e", script, dir], {
    cwd: EXTENSION,
  });
  if (status !== 0) throw new Error(`The grammars were not written: ${stderr}`);
  return grammarsOf(EXTENSION, dir);
}

/** Gives `(source, fileName) => tokens`, each `{ start, end, text, scopes }`. */
async function tokenizer(grammars) {
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    async loadGrammar(scope) {
      const { file } = grammars.find(({ scopeName }) => scopeName === scope) ?? {};
      return file && textmate.parseRawGrammar(fs.readFileSync(file, "utf8"), file);
    },
    // As in VS Code, what is injected into `source.js` goes into `source.js.jsx` too.
    getInjections: (scope) =>
      grammars
        .filter(({ injectTo }) => injectTo?.some((target) => `${scope}.`.startsWith(`${target}.`)))
        .map(({ scopeName }) => scopeName),
  });
  const loaded = {};
  for (const [extension, scope] of Object.entries(SCOPES)) loaded[extension] = await registry.loadGrammar(scope);

  return (source, fileName) => {
    const grammar = loaded[/[jt]sx?$/.exec(fileName)[0]];
    let state = textmate.INITIAL;
    return [...source.matchAll(/^[^\r\n]*/gm)].flatMap(({ 0: line, index }) => {
      const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
      state = ruleStack;
      return tokens.map(({ startIndex, endIndex, scopes }) => {
        const text = line.slice(startIndex, endIndex);
        return { start: index + startIndex, end: index + startIndex + text.length, text, scopes };
      });
    });
  };
}

/** VS Code's own grammars, alone and with the extension's. */
async function loadTokenizers() {
  await oniguruma.loadWASM(fs.readFileSync(nativeRequire.resolve("vscode-oniguruma/release/onig.wasm")));
  const builtIn = editorGrammars();
  return { stock: await tokenizer(builtIn), extended: await tokenizer([...builtIn, ...extensionGrammars()]) };
}

module.exports = { loadTokenizers };
