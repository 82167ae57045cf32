import { matchEnd, nameEnd, triviaEnd } from "./lexemes.js";

const TAG_NAME = /[$\p{ID_Start}_][$\p{ID_Continue}.:-]*/uy;
/** An arrow after the parentheses, or where it would be JSX text, which cannot hold a `>`; or a result's type. */
const SIGNATURE = /\((?:(?:[^()]{0,200}\)\s*|[^<{]{0,200})=>|(?:[^():]{1,40}:[^()]{0,200})?\)\s*:)/y;
const CLOSING_TAG = /<\s*\/\s*([$\p{ID_Continue}.:-]+)/gu;

/** Tells a JSX element from type parameters, such as those of `<T,>(x: T) => x`, where either could start. */
export class JsxLookahead {
  private closedNames: Set<string> | undefined;

  constructor(private readonly source: string) {}

  /** Whether the `<` at `at` opens an element. `likely` is for `<T>(` in a file that also has a `</T>`. */
  opensElement(at: number): "yes" | "no" | "likely" | "unlikely" {
    const { source } = this;
    const start = triviaEnd(source, at + 1);
    if (source[start] === ">") return source[triviaEnd(source, start + 1)] === "(" ? "likely" : "yes";
    const end = matchEnd(TAG_NAME, source, start);
    if (end === start) return "no";

    const name = source.slice(start, end);
    const next = triviaEnd(source, end);
    if (source[next] === "," || source[next] === "=" || name.endsWith(":")) return "no";
    if (source[next] === ">") {
      const after = triviaEnd(source, next + 1);
      if (source[after] !== "(") return "yes";
      return this.isClosedSomewhere(name) && matchEnd(SIGNATURE, source, after) === after ? "likely" : "unlikely";
    }
    // Flow's `<T:Bound…>`, with no space, starts as a name with a namespace does.
    if (name.includes(":")) return "<|&[".includes(source[next]!) ? "unlikely" : "likely";
    const wordEnd = nameEnd(source, next);
    const isBound = source.slice(next, wordEnd) === "extends" && !"=/>".includes(source[triviaEnd(source, wordEnd)]!);
    return isBound || source[next] === ":" || (name === "const" && wordEnd > next) ? "unlikely" : "yes";
  }

  private isClosedSomewhere(name: string): boolean {
    this.closedNames ??= new Set(Array.from(this.source.matchAll(CLOSING_TAG), (match) => match[1]!));
    return this.closedNames.has(name);
  }
}
