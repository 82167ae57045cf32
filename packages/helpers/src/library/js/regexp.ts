export { escape } from "../regexp/escape.js";
export { partial } from "../regexp/partial.js";
export { replacer } from "../regexp/replacer.js";
export { tag } from "../regexp/tag.js";
