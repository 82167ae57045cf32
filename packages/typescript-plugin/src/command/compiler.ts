/** A parsed `tsconfig.json`. Only the options that are booleans or absolute paths are alike in all versions. */
export interface Config {
  fileNames: string[];
  options: Record<string, unknown>;
  projectReferences?: readonly { path: string }[];
  errors: readonly unknown[];
}

/** A place in a translation. */
export interface Place {
  file: string;
  offset: number;
}

/** What the commands need of TypeScript, whichever it is. */
export interface Compiler {
  /** Runs `tsc` with `args`, and gives its exit code. In watch mode the promise never settles. */
  run(args: string[]): Promise<number>;
  /** The config in `file`, or `json` as if it stood there. */
  readConfig(file: string, json?: object): Promise<Config>;
  /** Checks a project, prints its errors, writes what its options ask for, and gives the exit code. */
  compile(config: Config): Promise<number>;
  /** The string literal types of the names at `places`, in translations that describe their containers. */
  literalsAt(config: Config, places: Place[]): Promise<string[][]>;
}
