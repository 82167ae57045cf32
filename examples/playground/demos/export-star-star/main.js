import { Kettle, LITRES } from "./kitchen.js";

// Open kitchen.js to see where these two names come from.
console.log(new Kettle().boil(LITRES));
