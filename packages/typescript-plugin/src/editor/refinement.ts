import type { Language } from "@volar/language-core";
import type * as ts from "typescript";
import type { TypeScript } from "../typescript.js";

export interface Editor {
  ts: TypeScript;
  language: Language<string>;
  /** The service that works on translations, with the positions that Volar maps. */
  mapped: ts.LanguageService;
}

/** Methods that take the place of the mapped service's. */
export type Refinement = Partial<ts.LanguageService>;
