import { isPathEntry, type ObjectWithPaths } from "@demerara/syntax";
import type { Construct } from "../construct.js";
import { keepEntryComments } from "./entry-comments.js";

const hasPath = ({ properties }: ObjectWithPaths): boolean => properties.some(isPathEntry);

export const deepPath: Construct = {
  expressions: { ObjectExpression: hasPath, RecordExpression: hasPath, ContainerUpdate: () => true },
  prepare: keepEntryComments,
};
