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
} as const satisfies CatalogueSection;
