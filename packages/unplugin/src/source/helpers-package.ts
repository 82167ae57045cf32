import { helpersPackageFor } from "@demerara/transform";

/** With some package managers, a project can reach the helpers only by the second name. */
export const HELPERS_NAMES = ["@demerara/helpers", "demerara/helpers"];
export const HELPERS_SPECIFIER = /^@?demerara\/helpers(\/|$)/;

/** The helpers are a dependency of this package, so they resolve from here in a project that does not list them. */
export const OWN_FOLDER = __dirname;

/** A specifier of the helpers, by the name that they have in that folder. */
export function ownSpecifier(specifier: string): string {
  return specifier.replace(HELPERS_SPECIFIER, `${helpersPackageFor(__filename)}$1`);
}
