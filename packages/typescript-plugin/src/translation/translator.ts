import type { Span } from "@demerara/syntax";
import type { LiteralSite, Site } from "../reading/site.js";
import { assemble, type Code, code } from "./code.js";
import { INSIDE, OUTSIDE } from "./features.js";
import { NestedSpread } from "./nested-spread.js";
import { $ } from "../marks.js";

/** Copies of copies would grow exponentially, so one that is longer than this leaves out its paths. */
const LONGEST_COPY = 4000;

/** Turns stretches of a file into standard TypeScript that has the same types. It is checked, and never run. */
export class Translator {
  private readonly translations = new Map<Site, Code>();
  private readonly copies = new Map<Span, string>();

  constructor(
    readonly source: string,
    private readonly sites: readonly Site[],
  ) {}

  /** The file from `start` on. */
  file(start: number): Code {
    return this.stretch({ start, end: this.source.length }, (site) => this.translation(site), OUTSIDE);
  }

  /** The user's text in `span`, with its sites translated. Each stretch must be used so once only. */
  text(span: Span): Code {
    return this.stretch(span, (site) => this.translation(site));
  }

  /** The same expression again, for its type. Nothing in a copy leads back to the source. */
  copy(span: Span): string {
    let copy = this.copies.get(span);
    if (copy === undefined) {
      copy = assemble(this.source, this.text(span)).text;
      if (copy.length > LONGEST_COPY) copy = assemble(this.source, this.withoutPaths(span)).text;
      this.copies.set(span, copy);
    }
    return copy;
  }

  private translation(site: Site): Code {
    const known = this.translations.get(site);
    if (known) return known;
    const made = site.kind === "literal" ? new NestedSpread(this, site).write() : wrap(site, (span) => this.text(span));
    this.translations.set(site, made);
    return made;
  }

  private withoutPaths(span: Span): Code {
    return this.stretch(span, (site) => {
      if (site.kind !== "literal") return wrap(site, (inner) => this.withoutPaths(inner));
      const kept = site.entries.filter(({ kind }) => kind === "spread" || kind === "plain");
      const entries = kept.map((entry) => [this.withoutPaths(entry), ","]);
      return kept.some(({ kind }) => kind === "spread") ? code`{${entries}}` : `${$}.any`;
    });
  }

  /** Empty pieces are kept: they let a diagnostic on a whole site find both its ends. */
  private stretch({ start, end }: Span, translate: (site: Site) => Code, features = INSIDE): Code {
    const parts: Code[] = [];
    let done = start;
    for (let index = this.firstSiteFrom(start); index < this.sites.length; index++) {
      const site = this.sites[index]!;
      if (site.start >= end) break;
      if (site.start < done || site.end > end) continue;
      parts.push({ start: done, end: site.start, features });
      // `return#[]` must stay two words.
      if (/\w/.test(this.source[site.start - 1] ?? ""))
        parts.push(" ", { start: site.start, end: site.start, features });
      parts.push(translate(site));
      done = site.end;
    }
    return [parts, { start: done, end, features }];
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

function wrap(site: Exclude<Site, LiteralSite>, text: (span: Span) => Code): Code {
  const { start, end } = site;
  switch (site.kind) {
    case "negation":
      return code`!(${text({ start, end: site.mark })} ${text({ start: site.mark + 1, end })})`;
    case "record":
    case "tuple":
      return code`${$}.${site.kind}(${text({ start: start + 1, end })})`;
    case "swap":
      return site.text;
  }
}
