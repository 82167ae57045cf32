// Every translation refers to the declarations of this folder. None of it runs.
/// <reference lib="es2015" preserve="true" />
import "./data-modules.js";
import type { ContainerOperations } from "./containers.js";
import type { LiteralOperations } from "./literals.js";
import type { UpdateOperations } from "./updates.js";
import type { ValueOperations } from "./values.js";

declare global {
  const __demerara: LiteralOperations & ContainerOperations & ValueOperations & UpdateOperations;
}
