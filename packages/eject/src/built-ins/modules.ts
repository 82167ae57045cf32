import { LIBRARY } from "@demerara/helpers/library";
import { relativeSpecifier, staticString } from "@demerara/lowering";
import { isTypeOnly } from "@demerara/syntax";
import type { Node, Tree } from "../analysis/tree.js";
import type { File } from "../file.js";

const ofFiles = new WeakMap<File, BuiltInModules>();

/** What `js:` and `std:` specifiers mean in one file. */
export class BuiltInModules {
  /** The option `modules`, as this file must spell each target. */
  readonly mapped = new Map<string, string>();
  readonly #uses: ReadonlySet<string>;

  private constructor(private readonly file: File) {
    const { options, filename, cwd = ".", project } = file.settings;
    this.#uses = new Set([...usesOfModules(file.tree), ...(project?.moduleUses ?? [])]);
    const withoutExtension = (path: string): string => path.replace(/\.[cm]?[jt]sx?$/, "");
    for (const [specifier, target] of Object.entries(options?.modules ?? {})) {
      const isPath = /^(\.\.?\/|\/|[a-z]:[\\/])/i.test(target);
      const path = isPath
        ? relativeSpecifier(filename, target.startsWith(".") ? `${cwd}/${target}` : target)
        : (this.shippedPathOf(target) ?? target);
      // A replacement may be built on the module that it replaces.
      if (withoutExtension(path) !== withoutExtension(relativeSpecifier(filename, filename)))
        this.mapped.set(shippedName(specifier) ?? specifier, path);
    }
  }

  static of(file: File): BuiltInModules {
    if (!ofFiles.has(file)) ofFiles.set(file, new BuiltInModules(file));
    return ofFiles.get(file)!;
  }

  /** What an ordinary import can name in place of `specifier`. Nothing, if only the registry can tell what it is. */
  pathOf(specifier: string, exports: readonly string[] = []): string | undefined {
    const mapped = this.mappedPathOf(specifier);
    if (mapped) return mapped;
    const has = (use: string): boolean => this.#uses.has(`${use} ${nameOf(specifier)}`);
    // `import` and `require` would each load a copy of their own.
    const isRegistered = this.#uses.has("registry *") || has("registry") || (has("import") && has("require"));
    const lacksExport = exports.some((name) => !this.exportsOf(specifier).includes(name));
    return isRegistered || lacksExport ? undefined : this.shippedPathOf(specifier);
  }

  /** Where the module's types are. */
  typesOf(specifier: string): string | undefined {
    return this.mappedPathOf(specifier) ?? this.shippedPathOf(specifier);
  }

  exportsOf(specifier: string): readonly string[] {
    return LIBRARY[shippedName(specifier) ?? ""] ?? [];
  }

  mappedPathOf(specifier: string): string | undefined {
    return this.mapped.get(specifier) ?? this.mapped.get(specifier.replace(/^std:/, "js:"));
  }

  shippedPathOf(specifier: string): string | undefined {
    const name = shippedName(specifier);
    return name && this.file.helpers(`/${name.replace(":", "/")}`);
  }
}

/** How a file reaches each built-in module: `import json`, `require json`, or `registry json`. */
export function usesOfModules(tree: Tree): string[] {
  const direct = tree.ofType("StringLiteral").flatMap((node) => {
    const parent = tree.parentOf(node);
    if (!/^(js|std):/.test(node.value) || isTypeOnly(parent)) return [];
    const isRequired = parent.callee?.type === "Identifier" || parent.type === "TSExternalModuleReference";
    return parent.source === node || isRequired ? [`${isRequired ? "require" : "import"} ${nameOf(node.value)}`] : [];
  });
  return [...direct, ...registeredIn(tree).map((name) => `registry ${name}`)];
}

/** The names of the modules that a file shims, or takes from the registry. `*` stands for any. */
function registeredIn(tree: Tree): string[] {
  return tree.ofType("Identifier").flatMap((node) => {
    const member = tree.parentOf(node);
    if (node.name !== "BuiltInModule" || /Specifier$|^Unary/.test(member.type) || member.property === node) return [];
    if (/^(hasModule|freezeModules)$/.test(member.property?.name)) return [];
    const call = tree.parentOf(member);
    const specifier = call.callee === member ? specifierIn(call.arguments[0]) : undefined;
    return [specifier === undefined ? "*" : nameOf(specifier)];
  });
}

export function specifierIn(node: Node | undefined): string | undefined {
  return staticString(node as never);
}

/** Every `js:name` is also `std:name`. */
function shippedName(specifier: string): string | undefined {
  return [specifier, specifier.replace(/^std:/, "js:")].find((name) => Object.hasOwn(LIBRARY, name));
}

function nameOf(specifier: string): string {
  return specifier.replace(/^(js|std):/, "");
}
