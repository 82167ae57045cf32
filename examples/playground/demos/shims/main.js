// The shim comes first, so this file sees its version.
import "./shim.js";
import { reverse, shout } from "js:string";

console.log(reverse("stressed"));
console.log(shout("more sugar"));

// Once a module is frozen, no later code can replace it.
BuiltInModule.freezeModules("js:string");
try {
  BuiltInModule.export("js:string", {});
} catch (error) {
  console.log(error);
}
