import type { Types } from "../writer.js";

/** Globals that a fast function may read, and words that only some code reserves. */
const AVOIDED = /^(arguments|async|await|eval|globalThis|require|undefined|mock_.*)$/;

/** Names for the parameters and variables of one fast function. None starts with `_`, as those of its helpers do. */
export class LocalNames {
  constructor(
    private readonly t: Types,
    private readonly taken = new Set(["root", "edit"]),
  ) {}

  take(hint: string): string {
    const stem = /^[a-z]\w*$/.test(hint) && this.t.isValidIdentifier(hint) && !AVOIDED.test(hint) ? hint : "item";
    let name = stem;
    for (let count = 2; this.taken.has(name); count++) name = stem + count;
    this.taken.add(name);
    return name;
  }

  copy(): LocalNames {
    return new LocalNames(this.t, new Set(this.taken));
  }
}
