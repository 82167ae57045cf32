import type { CatalogueSection } from "./entry.js";

export const moduleErrors = {
  "unknown-attribute": {
    message: "The attribute `{key}` is unknown: the only one is `type`.",
    fix: 'Remove it, or set the option `unknownAttributes: "keep"` to pass it on to the host.',
    example: 'import data from "./data.json" with { tpye: "json" };',
  },
  "unknown-type": {
    message: "The type `{type}` is unknown: the types are {types}.",
    fix: 'Use one of them, add it to the option `types`, or set `unknownAttributes: "keep"` to pass it on to the host.',
    example: 'import data from "./data.json" with { type: "jsno" };',
  },
  "missing-data-file": {
    message: 'Cannot import "{file}": the file was not found.',
    fix: "Check the path, which starts from the importing file and includes the extension.",
  },
  "unreadable-data-file": {
    message: 'Cannot import "{file}": {cause}.',
    fix: "Name a regular file that the build may read.",
  },
  "data-file-too-large": {
    message: 'Cannot inline "{file}": it is larger than {limit} MiB.',
    fix: 'Set the option `attributeOutput: "load"` to read it at run time.',
  },
  "data-encoding": {
    message: 'Cannot import "{file}": {cause}.',
    fix: 'Save it as UTF-8, or import it with `type: "bytes"`.',
  },
  "invalid-json": {
    message: 'Cannot import "{file}": {cause}.',
    fix: 'Correct the file, or import it with `type: "text"` or a type of your own.',
  },
  "custom-type-failed": {
    message: 'Cannot import "{file}": the function for the type `{type}` threw: {cause}.',
    fix: "Correct the file, or that function in the option `types`.",
  },
  "custom-type-value": {
    message: 'Cannot import "{file}": the function for the type `{type}` gave {cause}.',
    fix: "Return only null, booleans, numbers, strings, arrays and plain objects, synchronously.",
  },
  "stale-data-file": {
    message:
      'Cannot import "{file}": it was edited after Jest cached it, and no Babel config file has the type `{type}`.',
    fix: "Set the option `types` in a config file that Babel finds by itself, or run Jest once with `--no-cache`.",
  },
  "data-would-go-stale": {
    message:
      'Cannot import "{file}" as `{type}`: {host} reads only `.json` files, and its cache would hide your edits.',
    fix: 'Use a `.json` file, or set the option `attributeOutput: "inline"` and reset that cache after each edit.',
  },
  "attributes-on-built-in": {
    message: '"{specifier}" is a built-in module, which takes no attributes.',
    fix: "Remove them, or name a data file.",
    example: 'import json from "js:json" with { type: "json" };',
  },
} as const satisfies CatalogueSection;
