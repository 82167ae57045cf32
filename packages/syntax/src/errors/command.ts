import type { CatalogueSection } from "./entry.js";

export const commandErrors = {
  "source-encoding": {
    message: "The file is {found}.",
    fix: "Save it as UTF-8.",
  },
  "unreadable-config": {
    message: "This configuration cannot be read: {cause}.",
    fix: "Correct the file, as it decides how the sources near it are compiled.",
  },
  "await-in-commonjs": {
    message: "Top-level `await` needs an ES module, but this file is loaded as CommonJS.",
    fix: 'Set `"type": "module"` in package.json or name the file `.mjs` or `.mts`, and load it with `import`.',
  },
  "esbuild-failed": {
    message: "This file needs esbuild, which could not be run: {cause}.",
    fix: "Install Demerara again on this machine, with its optional dependencies.",
  },
  "import-outside-build": {
    message: "`{specifier}` has to be compiled, but it is outside the folder that is being built.",
    fix: "Build a folder that holds both files.",
  },
  "output-collision": {
    message: "This file and {other} would both be written to {output}.",
    fix: "Rename or remove one of them.",
  },
  "output-over-source": {
    message: "The output would replace {output}, which may be a source.",
    fix: "Give `--out-dir` a folder of its own, or delete that file if it is old output.",
  },
  "output-package-type": {
    message: 'This file gives the output {found} for `"type"`, but the sources have {expected}.',
    fix: "Make the two agree, or build into another folder.",
  },
} as const satisfies CatalogueSection;
