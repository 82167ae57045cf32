import type { RecordOf } from "@demerara/helpers/records";
import hall from "./hall.json" with { type: "json" };

/** Equal records are the same value, so a seat can be the key of a `Map`. */
export type Seat = RecordOf<{ row: number; number: number }>;
export type Fare = keyof typeof hall.prices;

export interface Booking {
  customer: { name: string; contact: { email: string; phone?: string } };
  tickets: Map<Seat, { fare: Fare }>;
  payment: { status: "open" } | { status: "paid"; card: { lastDigits: string } };
}

export type Action =
  | { type: "pick"; seat: Seat }
  | { type: "release"; seat: Seat }
  | { type: "fare"; seat: Seat; fare: Fare }
  | { type: "phone"; phone: string }
  | { type: "pay"; lastDigits: string };

export function open(name: string, email: string): Booking {
  return { customer.name: name, customer.contact.email: email, tickets: new Map(), payment.status: "open" };
}

export function reduce(booking: Booking, action: Action): Booking {
  switch (action.type) {
    case "pick":
      if (action.seat.row > hall.rows || action.seat.number > hall.seatsPerRow) throw new RangeError("No such seat.");
      return { ...booking, tickets[action.seat]: { fare: "adult" } };
    case "release":
      return { ...booking, delete tickets[action.seat] };
    case "fare":
      return booking.{ tickets[action.seat]?.fare: action.fare };
    case "phone":
      return { ...booking, customer.contact.phone: action.phone };
    case "pay":
      return { ...booking, payment: { status: "paid", card.lastDigits: action.lastDigits } };
  }
}

export function total({ tickets }: Booking): number {
  return [...tickets.values()].reduce((sum, { fare }) => sum + hall.prices[fare], 0);
}
