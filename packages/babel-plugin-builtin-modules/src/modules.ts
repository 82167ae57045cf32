import { LIBRARY } from "@demerara/helpers/library";
import { relativeSpecifier } from "@demerara/lowering";

/** A module of the library. `path` is what compiled code imports. */
export interface ShippedModule {
  kind: "shipped";
  specifier: string;
  path: string;
  exports: readonly string[];
}

/** A module that the option `modules` sends elsewhere. */
export interface MappedModule {
  kind: "mapped";
  specifier: string;
  path: string;
}

/** A module that only a shim can supply. */
export interface ShimmedModule {
  kind: "shimmed";
  specifier: string;
}

export type BuiltIn = ShippedModule | MappedModule | ShimmedModule;

/** What `js:` and `std:` specifiers mean in one file. */
export class Modules {
  readonly shipped: ShippedModule[] = Object.entries(LIBRARY).map(([specifier, exports]) => ({
    kind: "shipped",
    specifier,
    path: `@demerara/helpers/${specifier.replace(":", "/")}`,
    exports,
  }));
  readonly mapped: MappedModule[] = [];

  /** A relative path in `map` starts from `folder`, as one in an import map starts from the map. */
  constructor(map: Record<string, string>, folder: string, filename: string | undefined) {
    for (const [key, target] of Object.entries(map)) {
      const specifier = lookUp(this.shipped, key)?.specifier ?? key;
      const file = /^\.\.?\//.test(target) ? `${folder}/${target}` : /^(\/|[a-z]:[\\/])/i.test(target) && target;
      const path =
        file && filename ? relativeSpecifier(filename, file) : (lookUp(this.shipped, target)?.path ?? target);
      // A replacement may be built on the module that it replaces.
      const isThisFile = file && filename && stem(path) === stem(relativeSpecifier(filename, filename));
      if (!isThisFile) this.mapped.push({ kind: "mapped", specifier, path });
    }
  }

  find(specifier: string): BuiltIn {
    return lookUp(this.mapped, specifier) ?? lookUp(this.shipped, specifier) ?? { kind: "shimmed", specifier };
  }
}

/** Whether a specifier that starts with `start` could name this module. */
export function mayBeNamed({ specifier }: BuiltIn, start: string): boolean {
  return specifier.startsWith(start) || specifier.replace(/^js:/, "std:").startsWith(start);
}

/** Every `js:name` is also `std:name`. */
function lookUp<Module extends BuiltIn>(modules: readonly Module[], specifier: string): Module | undefined {
  const named = (name: string): Module | undefined => modules.find((module) => module.specifier === name);
  return named(specifier) ?? named(specifier.replace(/^std:/, "js:"));
}

/** The option names a file as it is imported, which for TypeScript is not as it is stored. */
function stem(path: string): string {
  return path.replace(/\.[cm]?[jt]sx?$/, "");
}
