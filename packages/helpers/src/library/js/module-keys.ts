import { kindOf } from "../kind-of.js";

/** Anyone may hold it. It gives `true` only while a predicate is being asked about it on its owner's behalf. */
export type PublicKey = () => boolean;
/** Accepts a key by returning `true`. Any other result refuses it, a promise too. */
export type KeyPredicate = (key: PublicKey) => boolean;

declare const CONTENT: unique symbol;
/** An opaque holder of a value. */
export interface Box<Value = unknown> {
  readonly [CONTENT]: Value;
}

export interface Keys {
  readonly publicKey: PublicKey;
  /** Wraps `value` for the openers whose public keys `mayOpen` accepts. */
  box<Value>(this: void, value: Value, mayOpen: KeyPredicate): Box<Value>;
  /** The value, if the box's `mayOpen` accepts these keys and `ifFrom` accepts the boxer's. Else `fallback`. */
  unbox<Value, Fallback>(this: void, box: Box<Value>, ifFrom: KeyPredicate, fallback: Fallback): Value | Fallback;
  unbox<Value>(this: void, box: Box<Value>, ifFrom: KeyPredicate): Value | undefined;
}

interface Contents {
  value: unknown;
  mayOpen: KeyPredicate;
  boxer: PublicKey;
}

// Taken as this module loads, so that code which replaces the built-ins later sees no box's contents.
const { freeze } = Object;
const boxes = new WeakMap<object, Contents>();
const contentsOf = boxes.get.bind(boxes);
const fill = boxes.set.bind(boxes);

const BOX_PROTOTYPE = freeze({ __proto__: null, [Symbol.toStringTag]: "Box", toString: freeze(() => "[Box]") });

/** The key of the innermost question that is being asked. */
let keyInQuestion: PublicKey | undefined;

/** A new identity. Share its `publicKey`, and keep `box` and `unbox` private. */
export function createKeys(): Keys {
  const publicKey: PublicKey = freeze(() => keyInQuestion === publicKey);
  return freeze({
    publicKey,

    box<Value>(value: Value, mayOpen: KeyPredicate): Box<Value> {
      requirePredicate(mayOpen, "box", "mayOpen");
      const box: object = freeze({ __proto__: BOX_PROTOTYPE });
      fill(box, { value, mayOpen, boxer: publicKey });
      return box as Box<Value>;
    },

    unbox<Value, Fallback>(box: Box<Value>, ifFrom: KeyPredicate, fallback?: Fallback): Value | Fallback {
      requirePredicate(ifFrom, "unbox", "ifFrom");
      const contents = contentsOf(box);
      const opens = contents && accepts(contents.mayOpen, publicKey) && accepts(ifFrom, contents.boxer);
      return opens ? (contents.value as Value) : (fallback as Fallback);
    },
  });
}

function accepts(predicate: KeyPredicate, key: PublicKey): boolean {
  const outer = keyInQuestion;
  keyInQuestion = key;
  try {
    return predicate(key) === true;
  } finally {
    keyInQuestion = outer;
  }
}

function requirePredicate(predicate: unknown, caller: string, name: string): void {
  if (typeof predicate === "function") return;
  throw new TypeError(`${caller} takes a function of a public key as ${name}, but got ${kindOf(predicate)}.`);
}
