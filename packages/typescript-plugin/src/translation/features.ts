import type { CodeInformation } from "@volar/language-core";

// What the editor may do with each kind of piece, and which of TypeScript's errors it reports.

const MISSING_KEY = [2339, 2536, 2551, 7052, 7053];
const EXCESS_KEY = [2353, 2561];
/** Two entries may share a step, and the key of a `Map` may be any value. */
const NO_PROPERTY_NAME = [1117, 2300, 2464];

function reportingAllBut(...groups: number[][]): CodeInformation["verification"] {
  const codes = new Set(groups.flat());
  return { shouldReport: (_source, code) => !codes.has(Number(code)) };
}

function reportingOnly(codes: number[]): CodeInformation["verification"] {
  return { shouldReport: (_source, code) => codes.includes(Number(code)) };
}

/** The user's text inside a construct. TypeScript's formatter would lay it out for the translation. */
export const INSIDE: CodeInformation = {
  verification: true,
  completion: true,
  semantic: true,
  navigation: true,
  structure: true,
};

export const OUTSIDE: CodeInformation = { ...INSIDE, format: true };

/** Code actions alone. Volar allows them wherever there is `verification`. */
export const EDITS: CodeInformation = { verification: { shouldReport: () => false } };

/** A step that may add its key. */
export const OPEN_STEP: CodeInformation = { ...INSIDE, verification: reportingAllBut(MISSING_KEY) };

/** The same step again, where it may not. */
export const SEALED_STEP: CodeInformation = { verification: reportingOnly(MISSING_KEY) };

/** A key in a nested spread, where the step's probe serves the editor. */
export const KEY: CodeInformation = { navigation: true, verification: reportingAllBut(NO_PROPERTY_NAME) };

/** If such a key is misspelt, its probe has said so. */
export const REQUIRED_KEY: CodeInformation = { ...KEY, verification: reportingAllBut(NO_PROPERTY_NAME, EXCESS_KEY) };

/** A key of a container that the literal creates, so that there is nothing to probe. */
export const CREATED_KEY: CodeInformation = { ...INSIDE, verification: KEY.verification };

/** The same key in a later entry. */
export const REPEATED_KEY: CodeInformation = { navigation: true };

/** What is updated may be nullish, but not `unknown`. */
export const UNKNOWN_VALUE: CodeInformation = { verification: reportingOnly([2571]) };

/** A shorthand in an update is read as a step, for hover and completion. */
export const SHORTHAND_KEY: CodeInformation = { completion: true, semantic: true };

/** It is also a shorthand in a literal, so that a rename gives it the right side of a colon. */
export const SHORTHAND_VALUE: CodeInformation = { navigation: true, verification: true };

/** The commas and comments of an update. Its literal would offer the wrong keys there. */
export const BETWEEN_ENTRIES: CodeInformation = { ...INSIDE, completion: false };

/** The blank in an update where a new entry can start. */
export const NEW_ENTRY: CodeInformation = { completion: true };

/** A value with `yield` that had to move to a generator function, where `this` has no type. */
export const IN_GENERATOR: CodeInformation = { ...INSIDE, verification: reportingAllBut([2683]) };

/** Marks the place where the checker can be asked for the container of a step. */
export const DESCRIBED: CodeInformation = {};
