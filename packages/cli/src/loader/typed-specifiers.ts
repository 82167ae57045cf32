// Node 20 links a module's imports by their specifiers alone, so of two types of one file, both would get the last.
// Such a specifier is given a mark that sets it apart, and the resolve hook takes the mark off.

const MARK = /^demerara-type:\w+:/;

export const withTypeMark = (specifier: string, type: string): string => `demerara-type:${type}:${specifier}`;

export const withoutTypeMark = (specifier: string): string => specifier.replace(MARK, "");
