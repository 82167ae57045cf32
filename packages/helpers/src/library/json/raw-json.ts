/** The text of a JSON primitive, which `stringify` writes as it is. */
export interface RawJSON {
  readonly rawJSON: string;
}

const BRAND = Symbol.for("demerara.raw-json.v1");
let branded: WeakSet<object> | undefined;

/** One set for the realm: a program may get `rawJSON` from one copy of this package, and `stringify` from another. */
function brandedValues(): WeakSet<object> {
  if (branded) return branded;
  const values: WeakSet<object> = Reflect.get(globalThis, BRAND) ?? new WeakSet();
  Reflect.defineProperty(globalThis, BRAND, { value: values });
  return (branded = values);
}

const rawJSON = (text: string | number | bigint | boolean | null): RawJSON => {
  const source = `${text}`;
  if (/^$|^[\t\n\r [{]|[\t\n\r ]$/.test(source)) {
    throw new SyntaxError(
      `rawJSON takes the text of one JSON primitive, with no space around it, but got ${JSON.stringify(source)}.`,
    );
  }
  JSON.parse(source);
  const raw = Object.freeze({ __proto__: null, rawJSON: source });
  brandedValues().add(raw);
  return raw;
};

const isRawJSON = (value: unknown): value is RawJSON => brandedValues().has(value as object);

/** As `JSON.rawJSON`: marks the text of a number, string, boolean or null for `stringify` to write as it is. */
const chosenRawJSON = (Reflect.get(JSON, "rawJSON") ?? rawJSON) as typeof rawJSON;
/** As `JSON.isRawJSON`: whether `rawJSON` made this value. */
const chosenIsRawJSON = (Reflect.get(JSON, "isRawJSON") ?? isRawJSON) as typeof isRawJSON;
export { chosenIsRawJSON as isRawJSON, chosenRawJSON as rawJSON };
