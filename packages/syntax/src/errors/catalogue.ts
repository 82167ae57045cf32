import { commandErrors } from "./command.js";
import { ejectErrors } from "./eject.js";
import { hostErrors } from "./hosts.js";
import { moduleErrors } from "./modules.js";
import { optionErrors } from "./options.js";
import { syntaxErrors } from "./syntax.js";

/** Every compile error, by its stable code. */
export const CATALOGUE = {
  ...syntaxErrors,
  ...moduleErrors,
  ...optionErrors,
  ...commandErrors,
  ...hostErrors,
  ...ejectErrors,
};

export type ErrorCode = keyof typeof CATALOGUE;
export type ErrorDetails = Record<string, string | number>;

/** The full message: the code, what is wrong and how to fix it. */
export function describeError(code: ErrorCode, details: ErrorDetails = {}): string {
  const { message, fix } = CATALOGUE[code];
  const filled = `${message} ${fix}`.replace(/\{(\w+)\}/g, (hole, name: string) => String(details[name] ?? hole));
  return `[demerara/${code}] ${filled}`;
}
