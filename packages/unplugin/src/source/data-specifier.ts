// Most hosts hide attributes from plugins, or lose them on the way, so the type travels in the specifier.
import { dirname, relative } from "node:path";

export const TYPE_QUERY = /\?demerara=([^?&]+)$/;

export function typeQuery(type: string): string {
  return `?demerara=${encodeURIComponent(type)}`;
}

export function splitTypeQuery(specifier: string): { path: string; type: string } | undefined {
  const query = TYPE_QUERY.exec(specifier);
  return query ? { path: specifier.slice(0, query.index), type: decodeURIComponent(query[1]!) } : undefined;
}

export function dataSpecifier(importer: string, file: string, type: string): string {
  return `./${slashed(relative(dirname(importer), file))}${typeQuery(type)}`;
}

export function dataTemplate(pieces: readonly string[], type: string): string[] {
  return pieces.with(-1, pieces.at(-1) + typeQuery(type));
}

export function slashed(path: string): string {
  return process.platform === "win32" ? path.replaceAll("\\", "/") : path;
}
