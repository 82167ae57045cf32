import { OPTION_NAMES, readOptions, type Options } from "@demerara/lowering";

export const NAME = "demerara";

export type Entry<Plugin> = ((options?: Partial<Options>) => Plugin) & {
  default(options?: Partial<Options>): Plugin;
};

/** The function that a config file calls, with or without `.default`. A wrong option is an error there and then. */
export function defineEntry<Plugin>(create: (options: Options) => Plugin): Entry<Plugin> {
  const entry = (options: Partial<Options> = {}): Plugin =>
    create(readOptions("@demerara/unplugin", OPTION_NAMES, options));
  return Object.assign(entry, { default: entry });
}
