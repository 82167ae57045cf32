import type { Span } from "@demerara/syntax";
import type { CodeInformation, CodeMapping, Mapping } from "@volar/language-core";

/** Generated text. A diagnostic reaches the user only if both its ends lie in pieces that report it. */
export type Code = string | Piece | readonly Code[];

/** A stretch of the user's text, as it is. */
export interface Piece extends Span {
  features: CodeInformation;
  /** Pieces with the same `name` spell one property, and are renamed together. */
  name?: object;
}

export interface Assembly {
  text: string;
  mappings: CodeMapping[];
  links: Mapping[];
}

/** Like a template string, for parts that are `Code`. */
export function code(strings: TemplateStringsArray, ...parts: Code[]): Code {
  return strings.flatMap((text, index) => [text, parts[index] ?? ""]);
}

/** Makes a diagnostic on the whole of `generated` one on `span`. */
export function standIn({ start, end }: Span, generated: Code, { verification }: CodeInformation): Code {
  const features = { verification };
  return [{ start, end: start, features }, generated, { start: end, end, features }];
}

export function assemble(source: string, whole: Code): Assembly {
  const assembly: Assembly = { text: "", mappings: [], links: [] };
  const firstSpellings = new Map<object, number>();

  const add = (part: Code): void => {
    if (typeof part === "string") assembly.text += part;
    else if ("features" in part) addPiece(part);
    else part.forEach(add);
  };
  const addPiece = ({ start, end, features, name }: Piece): void => {
    const place = { generatedOffsets: [assembly.text.length], lengths: [end - start] };
    assembly.mappings.push({ ...place, sourceOffsets: [start], data: features });
    const first = name && firstSpellings.get(name);
    if (first !== undefined) assembly.links.push({ ...place, sourceOffsets: [first], data: undefined });
    else if (name) firstSpellings.set(name, assembly.text.length);
    assembly.text += source.slice(start, end);
  };

  add(whole);
  return assembly;
}

/** The text alone, with no way back to the source. */
export function textOf(source: string, part: Code): string {
  if (typeof part === "string") return part;
  if ("features" in part) return source.slice(part.start, part.end);
  return part.reduce<string>((text, inner) => text + textOf(source, inner), "");
}
