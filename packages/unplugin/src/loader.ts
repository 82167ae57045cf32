import type { Options } from "@demerara/lowering";
import type { RawLoaderDefinitionFunction } from "webpack";
import { load } from "./webpack/load.js";

/** For any host of webpack's loaders. Its options are the preset's. */
const loader: RawLoaderDefinitionFunction<Partial<Options>> = function (content, map) {
  const done = this.async();
  load(this, content, map).then(
    (result) => done(null, result?.code ?? content, (result?.map ?? map) as typeof map),
    // The stack is ours, and would bury the code frame.
    (error: Error) => done(Object.assign(error, { hideStack: true, stack: "" })),
  );
};

// It takes bytes, so that a file which only has a script's name, such as a `.ts` video, passes unharmed.
Object.assign(loader, { raw: true });
export = loader;
