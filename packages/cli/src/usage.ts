export const USAGE = `Usage:
  demerara run FILE [args]
      Runs a JavaScript, JSX or TypeScript program.

  demerara build SRC --out-dir DIR [--watch] [--source-maps] [--declaration]
      Compiles a folder to files that plain node runs.
      -d, --out-dir DIR    where the output goes
      -w, --watch          builds again after each change
      -s, --source-maps    writes a .map beside each compiled file
          --declaration    writes a .d.ts and its map beside each compiled file

  demerara check [-p tsconfig.json] [--watch] [--build] [--emitDeclarationOnly]
      Checks a project's types. It takes tsc's flags.

  demerara eject PATH... [--dry-run] [--assume-plain] [--force]
      Rewrites source files in place, as standard JavaScript and TypeScript.
      --dry-run            prints a diff, and writes nothing
      --assume-plain       takes each named step for a plain object, where no type says otherwise
      --force              also rewrites files that have uncommitted changes, or are outside git

  demerara lsp --stdio [--typescript FOLDER]
      Starts a language server for a project on TypeScript 7.

  demerara --help | --version

Exit codes: 0 success, 1 errors in the input, 2 a wrong call.
\`run\` exits as its program does, and \`check\` as tsc does.`;

/** A wrong call of the command. */
export class UsageError extends Error {}
