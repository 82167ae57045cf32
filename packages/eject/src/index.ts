export { ejectText } from "./eject-text.js";
export type { Ejected, EjectSettings, Note } from "./settings.js";
