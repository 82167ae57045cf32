import { canonicalize } from "js:json";
import menu from "./menu.json" with { type: "json" };

// Records and tuples are immutable, and equal by value.
const order = #{ table: 4, drinks: #[#{ name: "tea", sugar: 0 }] };
console.log(order.drinks[0] === #{ sugar: 0, name: "tea" });

// A deep path makes a changed copy. The original stays.
const sweeter = #{ ...order, drinks[0].sugar: 2 };
console.log(sweeter);
console.log(order);

// Paths work on plain objects too, and so does delete.
const today = { ...menu, prices.tea: 2, delete prices.cocoa };
console.log(today.prices);

// !in says what !(key in object) says.
if ("cocoa" !in today.prices) console.log("No cocoa today.");

// js: modules are a standard library that you import.
console.log(canonicalize(today));
