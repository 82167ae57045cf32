// The code behind this declaration is written into dist by scripts/link-library.js, from library/list.ts.

/** Gives each library module, synchronously. In the CommonJS build, a module is loaded only when it is asked for. */
export declare const LIBRARY_MODULES: Readonly<Record<string, () => object>>;
