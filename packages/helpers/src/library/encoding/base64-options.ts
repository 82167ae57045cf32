import { kindOf } from "../kind-of.js";

export interface ToBase64Options {
  alphabet?: "base64" | "base64url";
  omitPadding?: boolean;
}

export interface FromBase64Options {
  alphabet?: "base64" | "base64url";
  /** What to do with a last group of fewer than four digits. */
  lastChunkHandling?: "loose" | "strict" | "stop-before-partial";
}

const SHARED_DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";

/** The 64 digits of the alphabet that `options` names. */
export function digitsFor(options: object | undefined): string {
  return SHARED_DIGITS + (readChoice(options, "alphabet", ["base64", "base64url"]) === "base64" ? "+/" : "-_");
}

/** The option `name`, which must be one of `choices` and is the first by default. */
export function readChoice<Choice extends string>(options: unknown, name: string, choices: Choice[]): Choice {
  if (options !== undefined && Object(options) !== options) {
    throw new TypeError(`Base64 options must be an object, but got ${kindOf(options)}.`);
  }
  const choice = options && Reflect.get(options, name);
  if (choice === undefined) return choices[0]!;
  if (choices.includes(choice)) return choice;
  throw new TypeError(`The option ${name} must be one of "${choices.join('", "')}".`);
}
