interface NodeModules {
  fs: typeof import("node:fs");
  path: typeof import("node:path");
  url: typeof import("node:url");
  util: typeof import("node:util");
}

// Asked for at run time, not imported: a browser's bundler finds nothing to resolve, and Jest's jsdom environment,
// which takes a package's browser files, can still read the disk.
export function nodeModule<Name extends keyof NodeModules>(name: Name): NodeModules[Name] {
  return process.getBuiltinModule(`node:${name}`) as NodeModules[Name];
}

export function hasNodeModules(): boolean {
  return typeof globalThis.process?.getBuiltinModule === "function";
}
