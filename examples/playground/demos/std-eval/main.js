import { safeEval } from "std:eval";

// A customer's own rule sees copies of what you give it.
const rule = "cart.reduce((sum, { price }) => sum + price, 0) * 0.9";
const cart = [{ price: 4 }, { price: 6 }];
const patient = { globals: { cart }, timeout: 30_000 };
console.log(await safeEval(rule, patient));

// Nothing of the host is there.
console.log(await safeEval("typeof fetch", patient));

// An endless loop is ended, and your code goes on.
try {
  await safeEval("while (true);", { timeout: 200 });
} catch (error) {
  console.log(error);
}
