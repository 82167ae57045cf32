import { hasNodeModules } from "./node-modules.js";
import { fetchModule, isOnDisk, loadFrom, type Origin } from "./load.js";
import { DATA_TYPES, isDataType } from "./types.js";

type Attributes = Record<string, string>;

/** What only the importing file can do. */
interface Importer {
  resolve(specifier: string): string;
  import(specifier: string, options?: { with: Attributes }): Promise<unknown>;
  /** The option `unknownAttributes: "keep"`. */
  keepsUnknown?: boolean;
  /** Given where other imports are inlined, as their instances are named after the sources and not the output. */
  origin?: Origin;
}

// One letter is a drive.
const SCHEME = /^[a-z][a-z\d+.-]+:/i;

/** `import(specifier, options)`, where the file or its type is known only at run time. */
export async function importData(request: unknown, options: unknown, importer: Importer): Promise<unknown> {
  const specifier = `${request}`;
  const attributes = attributesOf(options, specifier);
  const { type, ...others } = attributes;
  const [unknownKey] = Object.keys(others);
  if (type === undefined && unknownKey === undefined) return importer.import(specifier);
  if (!isDataType(type) || unknownKey !== undefined) {
    if (importer.keepsUnknown) return importer.import(specifier, { with: attributes });
    throw unknownAttribute(specifier, type, unknownKey);
  }

  const address = SCHEME.test(specifier) ? specifier : importer.resolve(specifier);
  // The file is never read in the turn that imports it.
  await undefined;
  if (isOnDisk(address)) return loadFrom(importer.origin, address, type);
  // Whether a program may import from the network is for Node to decide.
  if (hasNodeModules() && !address.startsWith("data:")) return importer.import(specifier, { with: attributes });
  return fetchModule(address, type);
}

function attributesOf(options: unknown, specifier: string): Attributes {
  const objectOrNothing = (value: unknown, what: string): Record<string, unknown> => {
    if (value === undefined || Object(value) === value) return (value ?? {}) as Record<string, unknown>;
    throw new TypeError(`Cannot import "${specifier}": its ${what} must be an object.`);
  };
  const given = objectOrNothing(options, "options");
  const standard = given.with;
  const attributes = { ...objectOrNothing(standard === undefined ? given.assert : standard, "attributes") };
  for (const [key, value] of Object.entries(attributes)) {
    if (typeof value !== "string") throw new TypeError(`Cannot import "${specifier}": "${key}" must be a string.`);
  }
  return attributes as Attributes;
}

function unknownAttribute(specifier: string, type: string | undefined, key: string | undefined): TypeError {
  const cause =
    key === undefined
      ? `the type "${type}" is not one of ${DATA_TYPES.join(", ")}, and a type of your own needs literal arguments`
      : `the attribute "${key}" is unknown`;
  return new TypeError(
    `Cannot import "${specifier}": ${cause}. Set unknownAttributes: "keep" to leave it to the host.`,
  );
}
