import type { types as t } from "@babel/core";
import { walk } from "./walk.js";

/** Hands out names that a file does not use. Babel's scope cannot: it has not seen inside Demerara's nodes. */
export class UniqueNames {
  private used: Set<string> | undefined;
  private readonly counts = new Map<string, number>();

  constructor(
    private readonly program: t.Program,
    private readonly source: string,
    private readonly types: typeof t,
  ) {}

  take(hint: string): string {
    const used = (this.used ??= this.namesInFile());
    const stem = `_${hint.replace(/[^\w$]+/g, "_").replace(/^_+|\d+$/g, "")}`;
    for (let count = (this.counts.get(stem) ?? 0) + 1; ; count++) {
      const name = count === 1 ? stem : `${stem}${count}`;
      if (used.has(name)) continue;
      this.counts.set(stem, count);
      used.add(name);
      return name;
    }
  }

  private namesInFile(): Set<string> {
    // The text is quicker to search than the tree, unless it is missing or could spell a name with escapes.
    if (this.source && !this.source.includes("\\u")) return new Set(this.source.match(/_[\w$]*/g));
    const names = new Set<string>();
    walk(this.program, this.types, (node) => {
      if (node.type === "Identifier" || node.type === "JSXIdentifier") names.add(node.name);
    });
    return names;
  }
}
