import type { CatalogueSection } from "./entry.js";

export const optionErrors = {
  "unknown-option": {
    message: "{owner} has no option `{name}`.",
    fix: "Check the spelling: the nearest option is `{nearest}`.",
  },
  "invalid-option": {
    message: "The option `{name}` of {owner} cannot be {found}.",
    fix: "Give {expected}.",
  },
  "other-parser": {
    message:
      "The Babel plugin `{plugin}` has a parser of its own, which does not know Demerara's syntax, and Babel's cannot read this file.",
    fix: "Mend the syntax error if there is one; otherwise keep that parser's own syntax and Demerara's in separate files.",
  },
} as const satisfies CatalogueSection;
