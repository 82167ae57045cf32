import { Temporal } from "js:temporal";

// London's clocks go forward in the night after this call.
const call = Temporal.ZonedDateTime.from(
  "2025-03-29T09:00[Europe/London]",
);
const next = call.add({ days: 1 });

console.log(next);
console.log("Hours between:", call.until(next).hours);
console.log(
  "In Guyana:",
  next.withTimeZone("America/Guyana").toPlainTime(),
);

// With Date, a month after 31 January is in March.
console.log(Temporal.PlainDate.from("2025-01-31").add({ months: 1 }));
