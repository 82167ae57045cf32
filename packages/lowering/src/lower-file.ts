import { type Feature, FEATURES } from "@demerara/syntax";
import type { BabelApi, Lowering } from "./contract.js";
import { FileInProgress } from "./file-in-progress.js";
import { lowerConstructs } from "./lower-constructs.js";
import type { SourceFile } from "./source-file.js";

/** Lowers a file's tree in place, and adds its imports. It is for the route to place the `hoisted` functions. */
export function lowerFile(
  sourceFile: SourceFile,
  lowerings: ReadonlyMap<Feature, Lowering>,
  { types }: Pick<BabelApi, "types">,
): FileInProgress {
  const file = new FileInProgress(sourceFile, types);
  if (sourceFile.constructStarts?.length !== 0) lowerConstructs(file, lowerings, types);
  for (const feature of FEATURES) lowerings.get(feature)?.program?.(file);
  file.finish();
  return file;
}
