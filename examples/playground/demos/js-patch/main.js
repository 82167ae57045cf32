import { apply, diff } from "js:patch";

const before = { cart: [{ item: "tea", count: 1 }], coupon: "NEW" };
const after = { ...before, cart[0].count += 1, delete coupon };

// diff skips all that the two share, so it costs what changed.
const patch = diff(before, after);
console.log(JSON.stringify(patch));

// Send it, or store it. The other way round, it is an undo.
console.log(apply(before, patch));
console.log(apply(after, diff(after, before)));

try {
  apply(after, [{ op: "test", path: "/cart/0/count", value: 1 }]);
} catch (error) {
  console.log(error);
}
