const prices = new Map([["tea", 2]]);

// Alone, the declared value is the test.
if (const price = prices.get("tea")) console.log("Tea is", price);

// Or a test follows, and else sees the name too.
if (const count = prices.size; count > 3) console.log("A long menu");
else console.log("Drinks on the menu:", count);

// Each turn has a binding of its own.
const orders = ["scone", "cocoa"];
const later = [];
while (const order = orders.shift()) later.push(() => order);
console.log(later.map((serve) => serve()));

console.log("Afterwards, price is", typeof price);
