/** One compile error. `{name}` in either text stands for a detail that is given when the error is raised. */
export interface CatalogueEntry {
  /** What is wrong. */
  readonly message: string;
  /** One sentence on how to fix it. */
  readonly fix: string;
  /** Source that raises the error. The manual shows it, and a test checks that it does. */
  readonly example?: string;
}

export type CatalogueSection = Record<string, CatalogueEntry>;
