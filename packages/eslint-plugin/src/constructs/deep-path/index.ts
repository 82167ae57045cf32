import type { Part } from "../part.js";
import { prepareEntry, prepareUpdate } from "./prepare.js";
import { encloseArguments, shapeEntry, shapeUpdate } from "./shape.js";
import { writeLiteral, writeUpdate } from "./write.js";

export const deepPath: Part = {
  write: { ObjectExpression: writeLiteral, RecordExpression: writeLiteral, ContainerUpdate: writeUpdate },
  prepare: { Property: prepareEntry, CallExpression: prepareUpdate },
  shape: {
    PathProperty: shapeEntry,
    DeleteProperty: shapeEntry,
    MergeProperty: shapeEntry,
    OldValueProperty: shapeEntry,
    CompoundProperty: shapeEntry,
    ContainerUpdate: shapeUpdate,
    CallExpression: encloseArguments,
  },
  visitorKeys: {
    ContainerUpdate: ["object", "expression"],
    PathObjectExpression: ["expression"],
    PathProperty: ["path", "value"],
    DeleteProperty: ["path"],
    MergeProperty: ["path", "expression"],
    OldValueProperty: ["path", "name", "value"],
    CompoundProperty: ["path", "value"],
    PathStep: ["key"],
    PathName: [],
  },
};
