import type { Span } from "@demerara/syntax";

// A site is a stretch of the user's text that TypeScript must see as other text. Offsets are those of the source.

/** A whole `a !in b`. */
export interface NegationSite extends Span {
  kind: "negation";
  /** Where the `!` is. */
  mark: number;
}

/** A record or tuple literal, from its `#`. */
export interface ImmutableSite extends Span {
  kind: "record" | "tuple";
}

/** The braces of an object or record that has a path among its entries. */
export interface LiteralSite extends Span {
  kind: "literal";
  isRecord: boolean;
  entries: Entry[];
}

/** Text that holds no expression, and is swapped for fixed text. */
export interface SwapSite extends Span {
  kind: "swap";
  text: string;
}

export type Site = NegationSite | ImmutableSite | LiteralSite | SwapSite;

interface EntryBase extends Span {
  /** What stands between the entry and the one before: the comma, comments and line breaks. */
  lead: Span;
}

export interface SpreadEntry extends EntryBase {
  kind: "spread";
  value: Span;
}

/** Any standard entry but a spread. A method or accessor has no `value`. */
export interface PlainEntry extends EntryBase {
  kind: "plain";
  identity?: string;
  value?: Span;
}

/** A path that is still being typed has no `value`, and neither has a `delete`. */
export interface PathEntry extends EntryBase {
  kind: "path" | "delete";
  steps: Step[];
  value?: Span;
}

export type Entry = SpreadEntry | PlainEntry | PathEntry;

export interface Step extends Span {
  /** `.name`, a string such as `["name"]`, or any other expression in brackets. */
  form: "name" | "string" | "computed";
  /** The name or expression alone. It is empty after a dot that was just typed. */
  key: Span;
  /** Equal for two keys that are written alike. */
  identity: string;
}

/** An error that TypeScript would not find in the translation. */
export interface Problem extends Span {
  code: number;
  message: string;
}
