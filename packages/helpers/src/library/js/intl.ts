import { type Key, probeValuesOf } from "../intl/probe-values.js";

/** The calendars, collations, currencies, numbering systems, time zones or units that the engine supports, sorted. */
export const supportedValuesOf: (key: Key) => string[] = Intl.supportedValuesOf ?? probeValuesOf;
