// A loader asks this of every file, so it loads no parser and no plugin.
export { mayNeedLowering } from "./quick-look.js";
