import type { SourceMapSegment } from "@jridgewell/trace-mapping";
import type { Place, Position } from "../project.js";

export interface CompiledScript {
  name: string;
  code: string;
  /** The source map's segments, for each line of `code`. */
  mappings: SourceMapSegment[][];
  ejected: EjectedScript;
}

export interface EjectedScript {
  code: string;
  /** What the code alone does not show, such as what is left to do by hand. */
  notes: string[];
}

export interface Problem {
  message: string;
  start: Place;
  end?: Position;
}

/** Each script of a project is in one of the two lists. */
export interface Compilation {
  scripts: CompiledScript[];
  problems: Problem[];
}
