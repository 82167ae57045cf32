import { COLOURINGS } from "../constructs/index.js";
import { selectorsIn } from "./places.js";
import type { Colouring } from "./rule.js";

/** The text of a grammar that the manifest lists. Its scope name is `demerara.PLACE.LANGUAGE`. */
export function injection(scopeName: string): string {
  const [, place, language] = /^demerara\.(\w+)\.(.+)$/.exec(scopeName) as unknown as [string, keyof Colouring, string];
  const root = `source.${language}`;
  const patterns = Object.values(COLOURINGS).flatMap((colouring) => colouring[place] ?? []);
  const inLanguage = (key: string, value: unknown) => {
    if (key === "name") return `${value}.${language}`;
    return key === "include" ? root + value : value;
  };
  return JSON.stringify({ scopeName, injectionSelector: selectorsIn(root)[place], patterns }, inLanguage, 2);
}
