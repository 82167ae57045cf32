import type { Options } from "@demerara/lowering";
import type { Language } from "@demerara/transform";
import type { Getters } from "./analysis/hazards.js";

export interface EjectSettings {
  /** Its extension gives the language. The default is `input.js`. */
  readonly filename?: string;
  readonly language?: Language;
  /** Takes each named step for a plain object. */
  readonly assumePlain?: boolean;
  /** What the type checker knows, by offset, as `describeContainers` gives it. */
  readonly kinds?: ReadonlyMap<number, readonly string[]>;
  /** The preset's options. */
  readonly options?: Partial<Options>;
  /** Where relative paths in `options` start. */
  readonly cwd?: string;
  /** How the file names the file of update functions. The default is `./update-in.js`. */
  readonly updatesSpecifier?: string;
  /** The default is `@demerara/helpers`. */
  readonly helpersPackage?: string;
  /** What a file is if nothing in it tells. The default is `"module"`. */
  readonly format?: "module" | "commonjs";
  /** The year of the newest standard library that the project may use. The default is the newest of all. */
  readonly libraryYear?: number;
  /** TypeScript's `noUncheckedIndexedAccess`. */
  readonly checksIndexes?: boolean;
  /** What the project's other files do that this one must allow for. */
  readonly project?: ProjectFacts;
}

export interface ProjectFacts extends Getters {
  /** How they reach each built-in module. */
  readonly moduleUses: ReadonlySet<string>;
}

/** Something that is left to do by hand. */
export interface Note {
  readonly line: number;
  readonly message: string;
}

export interface Ejected {
  readonly code: string;
  /** How many constructs and imports were rewritten. */
  readonly sites: number;
  /** The update functions that the code imports. */
  readonly functions: string[];
  readonly moduleStyle: "import" | "require";
  readonly notes: Note[];
}
