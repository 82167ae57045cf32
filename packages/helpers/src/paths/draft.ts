import type { Kind } from "../records/kind.js";
import { type Access, arrays, kindOf, mutableAccessOf, objects } from "./containers.js";

/**
 * A container on the path that is being walked. Only that one path is open at a time: a draft goes into its parent when
 * the walk turns elsewhere, and is never written to again. So whatever the user's code is handed is finished.
 */
export class Draft {
  /** The open draft below this one, and its key. */
  child: Draft | undefined = undefined;
  childKey: unknown = undefined;

  constructor(
    public contents: object,
    readonly access: Access,
    /** Set for a record or tuple. */
    readonly kind?: Kind,
  ) {}

  /** A draft that only reads `value`, until `copy` is called. Gives nothing for what is not a container. */
  static of(value: unknown): Draft | undefined {
    if (typeof value !== "object" || value === null) return undefined;
    const access = mutableAccessOf(value);
    if (access) return new Draft(value, access);
    const kind = kindOf(value);
    return kind && new Draft(value, kind.name === "tuple" ? arrays : objects, kind);
  }

  copy(): this {
    this.contents = this.kind ? this.kind.open(this.contents) : this.access.copy(this.contents);
    return this;
  }

  /** Stores the open child, so that the contents can be read. */
  closeChild(): void {
    if (!this.child) return;
    this.access.set(this.contents, this.childKey, this.child.close());
    this.child = undefined;
  }

  close(): object {
    this.closeChild();
    return this.kind ? this.kind.close(this.contents) : this.contents;
  }
}
