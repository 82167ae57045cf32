// A translation imports these in place of data files.

declare module "*?demerara:text" {
  const text: string;
  export default text;
}

declare module "*?demerara:bytes" {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}

declare module "*?demerara:css" {
  // The name itself would be an error in a project without the DOM library.
  const sheet: typeof globalThis extends { CSSStyleSheet: { prototype: infer Sheet } } ? Sheet : unknown;
  export default sheet;
}
