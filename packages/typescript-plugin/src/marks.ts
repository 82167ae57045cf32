// The things in a translation that no user wrote, and that mean nothing without declarations/.

/** The global through which a translation reaches the operations of declarations/index.ts. */
export const $ = "__demerara";

/** Marks standard code that only has the types of a construct, so that no refactoring writes it in the user's file. */
export const LOOK_ALIKE = `/*${$}*/`;

/** Ends a data file's specifier, so that it matches a module of declarations/data-modules.ts. */
export function dataMark(type: string): string {
  return `?demerara:${type}`;
}

export function withoutDataMarks(text: string): string {
  return text.replace(/\?demerara:\w+/g, "");
}
