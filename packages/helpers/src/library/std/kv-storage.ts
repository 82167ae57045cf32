import { StorageArea } from "../kv-storage/storage-area.js";

export { StorageArea };
export type { Key } from "../kv-storage/keys.js";

/** The area named "default". */
const storage: StorageArea = /* @__PURE__ */ new StorageArea("default");
export default storage;
