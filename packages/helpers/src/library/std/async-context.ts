import { Snapshot as SnapshotPolyfill } from "../async-context/snapshot.js";
import { Variable as VariablePolyfill } from "../async-context/variable.js";

const native = (globalThis as { AsyncContext?: { Snapshot: never; Variable: never } }).AsyncContext;

export const Snapshot: typeof SnapshotPolyfill = native?.Snapshot ?? SnapshotPolyfill;
export type Snapshot = SnapshotPolyfill;

export const Variable: typeof VariablePolyfill = native?.Variable ?? VariablePolyfill;
export type Variable<Value> = VariablePolyfill<Value>;
