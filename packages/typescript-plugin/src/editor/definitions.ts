import type * as ts from "typescript";
import type { Editor, Refinement } from "./refinement.js";

type Definitions = readonly ts.DefinitionInfo[] | undefined;

/** A step also declares a property, of the copy. That is its definition only if it has no other. */
export function refineDefinitions({ mapped }: Editor): Refinement {
  return {
    getDefinitionAtPosition: (fileName, position) =>
      elsewhere(mapped.getDefinitionAtPosition(fileName, position), fileName, position),
    getDefinitionAndBoundSpan(fileName, position) {
      const found = mapped.getDefinitionAndBoundSpan(fileName, position);
      return found && { ...found, definitions: elsewhere(found.definitions, fileName, position) };
    },
  };
}

function elsewhere(definitions: Definitions, file: string, position: number): Definitions {
  const others = definitions?.filter(
    ({ fileName, textSpan: { start, length } }) => fileName !== file || position < start || position > start + length,
  );
  return others?.length ? others : definitions;
}
