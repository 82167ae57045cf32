// What code compiled from `js:` and `std:` imports calls. Nothing here holds a library module.
export { importBuiltIn } from "./dynamic-import.js";
export { withModules } from "./mapped.js";
export { shimmedExport, shims } from "./shims.js";
export { shippedExport, shippedMember, shippedNamespace } from "./shipped.js";
