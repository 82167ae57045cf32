const account = {
  name: "Ada",
  password: "correct horse",
  cart: ["tea", "salt", "sugar"],
};

// No unused variable, as { password, ...rest } would leave.
console.log({ ...account, delete password });

// In an array, the gap closes.
console.log({ ...account, delete cart[1] }.cart);

// The original is as it was.
console.log(Object.keys(account), account.cart);
