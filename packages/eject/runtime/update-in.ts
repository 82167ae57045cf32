// Immutable updates of nested objects, arrays and Maps. Each container on a path is copied, and all else is shared.
import { Record, Tuple } from "@demerara/helpers/records"; // with records

/** `any`, for the containers that these functions tell apart at run time. */
type Loose = ReturnType<typeof JSON.parse>;

/** A property, an index or a Map's key. On an array, a function finds the first element that it accepts. */
type Key = ((element: Loose, index: number) => unknown) | NonNullable<unknown> | null | undefined;

type Path = readonly Key[];

/** A container, and its copy that is being changed. */
type Draft = { container: Loose; copy: Loose };

/** A container on a path, and the key that is taken from it. */
type Step = Draft & { key: Loose };

type Child<T, K, Missing> =
  T extends ReadonlyMap<unknown, infer Value>
    ? Value
    : K extends keyof T
      ? T[K]
      : T extends readonly (infer Element)[]
        ? Element
        : Missing;

/** The type that `T` has at the path `P`. */
type At<T, P, Missing = Loose> = 0 extends 1 & T
  ? Loose
  : P extends readonly [infer K, ...infer Rest]
    ? At<Child<NonNullable<T>, K, Missing>, Rest, Missing>
    : P extends readonly []
      ? T
      : Loose;

/** A copy of `root` with `value` at `path`. The last step may add a key, or append to an array. */
export function setIn<T, const P extends Path>(root: T, path: P, value: NoInfer<At<T, P, never>>): NonNullable<T>;
export function setIn(root: unknown, path: Path, value: unknown): Loose;
export function setIn(root: unknown, path: Path, value: unknown): Loose {
  return rebuild(walk(root, path), value);
}

/** As `setIn`, but a missing step is created. */
export function createIn(root: unknown, path: Path, value: Key, empty: object = {}): Loose {
  return rebuild(walk(root, path, empty), value);
}

/** A copy of `root` in which what stands at `path` is replaced by what `change` makes of it. */
export function updateIn<T, const P extends Path>(
  root: T,
  path: P,
  change: (old: At<T, P>, key: unknown) => NoInfer<At<T, P, never>>,
): NonNullable<T>;
export function updateIn(root: unknown, path: Path, change: (old: Loose, key: unknown) => unknown): Loose;
export function updateIn(root: unknown, path: Path, change: (old: Loose, key: unknown) => unknown): Loose {
  const steps = walk(root, path);
  const last = lastOf(steps);
  return rebuild(steps, change(read(last), last.key));
}

/** A copy of `root` without the key, entry or element at `path`. */
export function deleteIn<T>(root: T, path: Path): NonNullable<T> {
  const steps = walk(root, path);
  const last = lastOf(steps);
  if (isMap(last.copy)) last.copy.delete(last.key);
  else if (!Array.isArray(last.copy)) delete last.copy[last.key];
  else if (has(last)) last.copy.splice(last.key, 1);
  return rebuild(steps.slice(0, -1), close(last));
}

/** As `updateIn`, for a container that may be missing: `change` is given a copy of it, or an empty one. */
export function editIn<T, const P extends Path>(
  root: T,
  path: P,
  change: (old: NonNullable<At<T, P>>) => NoInfer<At<T, P, never>>,
  empty?: object,
): NonNullable<T>;
export function editIn(root: unknown, path: Path, change: (old: Loose) => unknown, empty?: object): Loose;
export function editIn(root: unknown, path: Path, change: (old: Loose) => unknown, empty: object = {}): Loose {
  const steps = walk(root, path, empty);
  return rebuild(steps, change(copyOf(readOrCreate(lastOf(steps), empty))));
}

/** As `updateIn`, but it gives `root` itself if `path` leads to nothing, `null` or `undefined`. */
export function updateIfPresent<T, const P extends Path>(
  root: T,
  path: P,
  change: (old: NonNullable<At<T, P>>) => NoInfer<At<T, P, never>>,
): T;
export function updateIfPresent(root: unknown, path: Path, change: (old: Loose) => unknown): Loose;
export function updateIfPresent(root: unknown, path: Path, change: (old: Loose) => unknown): Loose {
  const { keys, value } = peek(root, path);
  return value === null || value === undefined ? root : rebuild(walk(root, keys), change(value));
}

/** What `path` leads to, and keys that lead there without running any code. It copies nothing. */
export function peek<T, const P extends Path>(root: T, path: P): { root: T; keys: Key[]; value: At<T, P> };
export function peek(root: unknown, path: Path): { root: Loose; keys: Key[]; value: Loose } {
  const keys = [];
  let value: Loose = root;
  for (const given of path) {
    if (value === null || value === undefined) break;
    if (Tuple.isTuple(value)) value = open(value); // with records
    const key = keyIn(value, given);
    keys.push(key);
    value = read({ container: value, copy: value, key });
  }
  return { root, keys, value };
}

/** A copy of the container `root` with the entries of each source. A Map gives its entries to a Map. */
export function merge<T>(root: T, ...sources: NoInfer<Partial<NonNullable<T>> | undefined>[]): NonNullable<T>;
export function merge(root: unknown, ...sources: unknown[]): Loose;
export function merge(root: unknown, ...sources: Loose[]): Loose {
  const container = root ?? {};
  const copy = open(container);
  for (const source of sources) {
    if (isMap(copy) && isMap(source)) {
      new Map(source).forEach((value, key) => copy.set(key, value));
    } else {
      const own = { ...source };
      for (const key of Reflect.ownKeys(own)) write({ container, copy, key: keyIn(copy, key) }, own[key]);
    }
  }
  return close({ container, copy });
}

/** A copy of `root` with the sources merged into the container at `path`, which is created if it is missing. */
export function mergeIn<T, const P extends Path>(
  root: T,
  path: P,
  ...sources: NoInfer<Partial<NonNullable<At<T, P, never>>> | undefined>[]
): NonNullable<T>;
export function mergeIn(root: unknown, path: Path, ...sources: unknown[]): Loose;
export function mergeIn(root: unknown, path: Path, ...sources: unknown[]): Loose {
  const steps = walk(root, path, {});
  return rebuild(steps, merge(readOrCreate(lastOf(steps), {}), ...sources));
}

/** A shallow copy of the same kind. `null` and `undefined` count as `{}`. */
export function copyOf<T>(container: T): NonNullable<T> {
  return close({ container, copy: open(container ?? {}) });
}

/** The place at the end of a path. */
type Place<T, Value> = {
  key: unknown;
  value: Value;
  copy(): NonNullable<Value>;
  replace(value: Value | NonNullable<unknown> | null | undefined): T;
};

/** An update in two halves, for a new value that cannot be worked out in a callback. */
export function locate<T, const P extends Path>(root: T, path: P, empty?: object): Place<NonNullable<T>, At<T, P>>;
export function locate(root: unknown, path: Path, empty: object = {}): Place<Loose, Loose> {
  const steps = walk(root, path, empty);
  const last = lastOf(steps);
  const value = read(last);
  return {
    key: last.key,
    value,
    copy: () => copyOf(value ?? readOrCreate(last, empty)),
    replace: (newValue) => rebuild(steps, newValue),
  };
}

/** Gives an anonymous function or class the name that it would get under `key` in an object literal. */
export function named<T extends object>(key: Loose, anonymous: T): T {
  if (Object(key) === key || Object.getOwnPropertyDescriptor(anonymous, "name")?.value !== "") return anonymous;
  const holder: Loose = { [key]() {} };
  return Object.defineProperty(anonymous, "name", { value: holder[key].name });
}

/** The objects between `startLiteral` and `endLiteral`. */
const unfinished = new WeakSet();

/** From now on `literal` is changed in place, as a copy would lose its accessors and its prototype. */
export function startLiteral<T extends object>(literal: T): T {
  unfinished.add(literal);
  return literal;
}

/** Moves the properties of `entries` to `literal`, with their accessors and their `super`. */
export function addToLiteral(literal: object, entries: Loose): Loose {
  for (const key of Reflect.ownKeys(entries)) {
    const { get, set, ...attributes } = Object.getOwnPropertyDescriptor(entries, key) ?? {};
    Object.defineProperty(literal, key, { ...attributes, ...(get && { get }), ...(set && { set }) });
  }
  const inherited = new Proxy(Object.create(null), {
    get: (_, key, receiver) => Reflect.get(Object.getPrototypeOf(literal), key, receiver),
    set: (_, key, value, receiver) => Reflect.set(Object.getPrototypeOf(literal), key, value, receiver),
  });
  Object.setPrototypeOf(entries, inherited);
  return literal;
}

export function endLiteral<T extends object>(literal: T): T {
  unfinished.delete(literal);
  return literal;
}

/** Copies each container on `path`. A missing one is an error, unless there is an `empty` one to start from. */
function walk(root: unknown, path: Path, empty?: object): Step[] {
  const steps = [stepInto(root ?? {}, path[0])];
  for (const key of path.slice(1)) {
    const last = lastOf(steps);
    steps.push(stepInto(empty ? readOrCreate(last, empty) : read(last), key));
  }
  return steps;
}

/** Puts `value` in the last copy, and each copy in the one before it. */
function rebuild(steps: Step[], value: unknown): Loose {
  return steps.reduceRight((child, step) => {
    write(step, child);
    return close(step);
  }, value);
}

function lastOf(steps: Step[]): Loose {
  return steps[steps.length - 1];
}

function stepInto(container: unknown, key: unknown): Step {
  if (Object(container) !== container) throw new TypeError(`Cannot reach ${nameOf(key)} in ${String(container)}.`);
  const copy = open(container);
  return { container, copy, key: keyIn(copy, key) };
}

function nameOf(key: unknown): string {
  return Object(key) === key ? "an entry" : `"${String(key)}"`;
}

function open(container: Loose): Loose {
  if (unfinished.has(container)) return container; // with startLiteral
  if (Record.isRecord(container)) return { ...container }; // with records
  if (Tuple.isTuple(container)) return Array.from(container); // with records
  if (Array.isArray(container)) return container.slice();
  if (isMap(container)) return new Map(container);
  const prototype = Object.getPrototypeOf(container);
  if (prototype === null) return Object.assign(Object.create(null), container);
  if (Object.getPrototypeOf(prototype) === null && !(Symbol.toStringTag in prototype)) return { ...container };
  throw new TypeError(`Cannot update an instance of ${prototype.constructor?.name ?? "an unnamed class"}.`);
}

function close(draft: Draft): Loose {
  if (Record.isRecord(draft.container)) return Record(draft.copy); // with records
  if (Tuple.isTuple(draft.container)) return Tuple.from(draft.copy); // with records
  return draft.copy;
}

/** The key as `copy` takes it. It is converted here and nowhere else, so its `toString` runs once. */
function keyIn(copy: unknown, key: Loose): Loose {
  if (isMap(copy)) return key;
  if (Array.isArray(copy) && typeof key === "function") return copy.findIndex((element, index) => key(element, index));
  const [property] = Reflect.ownKeys({ [key]: true });
  return Array.isArray(copy) ? Number(property) : property;
}

function has({ copy, key }: Step): boolean {
  if (isMap(copy)) return copy.has(key);
  return Array.isArray(copy) ? key >= 0 && key < copy.length : Object.prototype.propertyIsEnumerable.call(copy, key);
}

function read(step: Step): Loose {
  if (!has(step)) return undefined;
  return isMap(step.copy) ? step.copy.get(step.key) : step.copy[step.key];
}

function readOrCreate(step: Step, empty: object): Loose {
  if (Record.isRecord(step.container) || Tuple.isTuple(step.container)) return read(step) ?? Record({}); // with records
  return read(step) ?? empty;
}

function write({ copy, key }: Step, value: unknown): void {
  if (Array.isArray(copy) && !(key >= 0 && key <= copy.length)) throw new TypeError("The array has no such element.");
  if (isMap(copy)) copy.set(key, value);
  // Unlike an assignment, this makes `__proto__` a key like any other.
  else Object.defineProperty(copy, key, { value, writable: true, enumerable: true, configurable: true });
}

/** From any realm. */
function isMap(value: unknown): boolean {
  return Object.getPrototypeOf(value ?? {})?.[Symbol.toStringTag] === "Map";
}
