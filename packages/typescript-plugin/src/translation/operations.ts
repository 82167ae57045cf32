/** The global through which a translation reaches the operations of declarations/operations.ts. */
export const $ = "__demerara";
