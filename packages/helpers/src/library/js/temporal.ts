// temporal-polyfill stays at 0.3: 1.x has no CommonJS build, and Jest cannot require an ES module before Node 24.9.
import { Temporal as Polyfill } from "temporal-polyfill";

// Only an alias exports a value together with its types, such as `Temporal.PlainDate`, and it must name a namespace.
// eslint-disable-next-line @typescript-eslint/no-namespace
namespace chosen {
  export import Temporal = Polyfill;
  Reflect.set(chosen, "Temporal", Reflect.get(globalThis, "Temporal") ?? Polyfill);
}

/** Dates, times, time zones and calendars. */
export import Temporal = chosen.Temporal;
