import { tag } from "js:regexp";
import { type Action, open, reduce, total } from "./booking.ts";
import template from "./receipt.txt" with <type: "text">;

const actions: Action[] = [
  { type: "pick", seat: #{ row: 2, number: 3 } },
  { type: "pick", seat: #{ row: 2, number: 4 } },
  { type: "pick", seat: #{ row: 3, number: 1 } },
  { type: "fare", seat: #{ number: 4, row: 2 }, fare: "child" },
  { type: "release", seat: #{ row: 3, number: 1 } },
  { type: "phone", phone: "555 0100" },
];

try {
  const booking = actions.reduce(reduce, open("Ada", "ada@example.com"));
  const seats = #[...booking.tickets.keys()].map(({ row, number }) => `${row}-${number}`);
  const fields = { name: booking.customer.name, seats: seats.join(" and "), total: total(booking) };

  let receipt = template.trim();
  for (const [name, value] of Object.entries(fields)) receipt = receipt.replace(tag`\{${name}\}`, () => String(value));
  console.log(receipt);
  if ("card" !in booking.payment) console.log("Not paid yet.");
} catch (error) {
  if (error !instanceof RangeError) throw error;
  console.error(error.message);
}
