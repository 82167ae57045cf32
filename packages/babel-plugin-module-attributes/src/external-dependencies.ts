import type { BabelApi } from "@demerara/lowering";

/**
 * Gives a function that adds files to `externalDependencies` of Babel's result, which watchers and caches follow.
 *
 * Babel takes dependencies only while it instantiates a plugin, before any file is read. But it flattens nested lists
 * only as each result is made, so it is given a list to be filled later. A list that was filled retires its instance,
 * which keeps one file's dependencies out of the next one's result.
 */
export function externalDependencies(api: BabelApi): (files: string[]) => void {
  const list: string[] = [];
  api.cache.invalidate(() => list.length);
  api.addExternalDependency(list as unknown as string);
  return (files) => {
    for (const file of files) list.push(file);
  };
}
