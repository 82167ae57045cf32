import type { CatalogueSection } from "./entry.js";

export const ejectErrors = {} as const satisfies CatalogueSection;
