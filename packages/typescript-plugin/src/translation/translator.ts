import type { Span } from "@demerara/syntax";
import { type Code, textOf } from "./code.js";
import { INSIDE, OUTSIDE } from "./features.js";

/** A stretch of the user's text that TypeScript must see as other text. Two sites nest, or do not meet. */
export interface Site extends Span {
  write(translator: Translator): Code;
}

/** A sketch is short, and has only about the right type. To describe is to check, and to mark each step's container. */
export type Mode = "check" | "sketch" | "describe";

/** Copies of copies would grow exponentially, so one that is longer than this is a sketch. */
export const LONGEST_COPY = 4000;

/** A line comment, a template, a continued string, or a body with statements or class members. */
const MAY_NEED_LINES = /\/\/|`|\\$|(?:\)|=>)\s*\{|\b(?:class|function)\b/m;

/** Turns stretches of a file into standard TypeScript that has the same types. It is checked, and never run. */
export class Translator {
  private readonly translations = new Map<Site, Code>();
  private readonly copies = new Map<string, string>();
  private sketcher?: Translator;

  /** `sites` are in source order, each before those inside it. */
  constructor(
    readonly source: string,
    private readonly sites: readonly Site[],
    readonly mode: Mode = "check",
  ) {}

  /** The user's text in `span`, with its sites translated. Each stretch must be used so once only. */
  text({ start, end }: Span, features = INSIDE): Code {
    const parts: Code[] = [];
    let done = start;
    for (let index = this.firstSiteFrom(start); index < this.sites.length; index++) {
      const site = this.sites[index]!;
      if (site.start >= end) break;
      if (site.start < done || site.end > end) continue;
      // Empty pieces are kept: they let a diagnostic on a whole site find both its ends.
      parts.push({ start: done, end: site.start, features });
      // `return#[]` must stay two words.
      if (/\w/.test(this.source[site.start - 1] ?? ""))
        parts.push(" ", { start: site.start, end: site.start, features });
      parts.push(this.translation(site));
      done = site.end;
    }
    return [parts, { start: done, end, features }];
  }

  /** The file from `start` on. */
  file(start: number): Code {
    return this.text({ start, end: this.source.length }, OUTSIDE);
  }

  /** The same expression again, for its type. Nothing in a copy leads back to the source. */
  copy(span: Span): string {
    const key = `${span.start}-${span.end}`;
    let copy = this.copies.get(key);
    if (copy === undefined) {
      copy = textOf(this.source, this.text(span));
      if (copy.length > LONGEST_COPY) {
        this.sketcher ??= new Translator(this.source, this.sites, "sketch");
        copy = textOf(this.source, this.sketcher.text(span));
      }
      // A line break in a copy would part an entry from its `@ts-expect-error`.
      if (!MAY_NEED_LINES.test(copy)) copy = copy.replace(/\r?\n/g, " ");
      this.copies.set(key, copy);
    }
    return copy;
  }

  private translation(site: Site): Code {
    if (!this.translations.has(site)) this.translations.set(site, site.write(this));
    return this.translations.get(site)!;
  }

  private firstSiteFrom(offset: number): number {
    let low = 0;
    for (let high = this.sites.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.sites[middle]!.start < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
