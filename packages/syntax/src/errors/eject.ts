import type { CatalogueSection } from "./entry.js";

export const ejectErrors = {
  "eject-uncommitted": {
    message: "The file {state}, so git could not bring it back.",
    fix: "Commit it first, or pass `--force`.",
  },
  "eject-shared-old-value": {
    message:
      "A function keeps `{name}` past an `await` or `yield`, in the head of a loop, where it cannot be declared anew for each turn.",
    fix: "Move the update into a statement of its own, inside the loop's braces.",
  },
  "eject-unreadable-output": {
    message: "The ejected text is not standard code: {cause}",
    fix: "This is a fault in Demerara: report it, and rewrite that construct by hand.",
  },
} as const satisfies CatalogueSection;
