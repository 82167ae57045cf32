import { createKeys } from "js:module-keys";

// Each module makes keys of its own, and exports the public one.
const till = createKeys();
const bank = createKeys();
const courier = createKeys();

// The till boxes a secret that only the bank may open.
const is = (wanted) => (key) => key === wanted && key();
const box = till.box("card 4242", is(bank.publicKey));

// The courier can carry the box, and no more.
console.log(courier.unbox(box, () => true, "sealed"));

// The bank opens it, and checks who sent it.
console.log(bank.unbox(box, is(till.publicKey), "forged"));

const fake = courier.box("card 0000", () => true);
console.log(bank.unbox(fake, is(till.publicKey), "forged"));
