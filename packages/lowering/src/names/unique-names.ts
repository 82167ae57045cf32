import type { types as t } from "@babel/core";
import { walk } from "../tree/walk.js";
import { mayEscapeName } from "./declared-names.js";

/** The last number given to each stem. */
export type NameCounts = Map<string, number>;

/** Hands out names that a file does not use. Babel's scope cannot: it has not seen inside Demerara's nodes. */
export class UniqueNames {
  private used: Set<string> | undefined;
  private readonly counts: NameCounts = new Map();
  private readonly temporaries = new Set<string>();

  constructor(
    private readonly program: t.Program,
    private readonly source: string,
    private readonly reserved: readonly string[],
    private readonly types: typeof t,
  ) {}

  /** A name for the whole file. */
  take(hint: string, prefix = "_"): string {
    const name = this.next(prefix, hint, this.counts, this.temporaries);
    this.used!.add(name);
    return name;
  }

  /** A name for one function, whose earlier temporaries `counts` has seen. Another function may get the same one. */
  takeTemporary(hint: string, counts: NameCounts): string {
    const name = this.next("_", hint, counts);
    this.temporaries.add(name);
    return name;
  }

  /** A stem ends in no digit, so two stems never give one name. */
  private next(prefix: string, hint: string, counts: NameCounts, avoided?: ReadonlySet<string>): string {
    const used = (this.used ??= new Set([...this.namesInFile(), ...this.reserved]));
    const stem = `${prefix}${hint.replace(/[^\w$]+/g, "_").replace(/^_+|\d+$/g, "")}`;
    for (let count = (counts.get(stem) ?? 0) + 1; ; count++) {
      const name = count === 1 ? stem : `${stem}${count}`;
      if (used.has(name) || avoided?.has(name)) continue;
      counts.set(stem, count);
      return name;
    }
  }

  private namesInFile(): Iterable<string> {
    // The text is quicker to search than the tree, unless it is missing or could spell a name with escapes.
    if (this.source && !mayEscapeName(this.source)) return this.source.match(/(?:mock)?_[\w$]*/g) ?? [];
    const names = new Set<string>();
    walk(this.program, this.types, (node) => {
      if (node.type === "Identifier" || node.type === "JSXIdentifier") names.add(node.name);
    });
    return names;
  }
}
