import type { Kind } from "../../records/kind.js";
import { type Members, immutableKindOf, shapeOf } from "./containers.js";

/** A container that a patch has copied and still writes to. It stands in its parent's copy until it is finished. */
export class Draft {
  readonly copy: Members;
  readonly kind: Kind | undefined;
  #result: object | undefined;

  constructor(container: object) {
    this.kind = immutableKindOf(container);
    this.copy = (this.kind ? this.kind.open(container) : copyOf(container)) as Members;
  }

  /** Unlike `instanceof`, this runs no trap of a proxy. */
  static is(value: unknown): value is Draft {
    return typeof value === "object" && value !== null && #result in value;
  }

  /** A draft to write to in place of `value`, a container or a draft. A finished one may be shared, so it is copied. */
  static open(value: object): Draft {
    if (!Draft.is(value)) return new Draft(value);
    return value.#result ? new Draft(value.#result) : value;
  }

  /** `value` with no draft left in it. */
  static finish(value: unknown): unknown {
    if (!Draft.is(value)) return value;
    if (value.#result) return value.#result;
    const { copy, kind } = value;
    for (const key of Array.isArray(copy) ? copy.keys() : Object.keys(copy)) {
      if (Draft.is(copy[key])) copy[key] = Draft.finish(copy[key]);
    }
    return (value.#result = kind ? kind.close(copy) : copy);
  }
}

function copyOf(container: object): object {
  // Like `slice`, this keeps holes, but it does not ask the array for its species.
  if (shapeOf(container) === "array") return ([] as unknown[]).concat(container);
  return Object.getPrototypeOf(container) ? { ...container } : { __proto__: null, ...container };
}
