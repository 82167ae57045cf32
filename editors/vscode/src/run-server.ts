// Runs a project's `demerara lsp` on VS Code's own Node. The first argument is its module.
import { createRequire } from "node:module";

const [module, ...args] = process.argv.slice(2);
const { lsp }: typeof import("@demerara/language-server") = createRequire(__filename)(module!);
void lsp(args).then((code) => process.exit(code));
