export const HELPERS = "@demerara/helpers";
export const HELPERS_SPECIFIER = /^@demerara\/helpers(?:\/|$)/;

/** The helpers are a dependency of this package, so they resolve from here in a project that does not list them. */
export const OWN_FOLDER = __dirname;
