import type { CatalogueSection } from "./entry.js";

export const hostErrors = {} as const satisfies CatalogueSection;
