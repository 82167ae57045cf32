// The sandbox has no storage, so its IndexedDB is in memory.
// On your own page, or on Node, these outlive the program.
import storage, { StorageArea } from "std:kv-storage";

// localStorage would give back "[object Object]".
await storage.set("profile", {
  tags: new Set(["tea"]),
  since: new Date(0),
});
console.log(await storage.get("profile"));

// A record comes back as the very same value.
await storage.set("cursor", #{ line: 3 });
console.log((await storage.get("cursor")) === #{ line: 3 });

// Keys come in order, and numbers sort as numbers.
const scores = new StorageArea("scores");
await scores.set(10, "ten");
await scores.set(9, "nine");
for await (const entry of scores) console.log(entry);
