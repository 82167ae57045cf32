/** A type, and the texts of two of its values that differ. */
const PAIRS = [
  ["Duration", "P1D", "PT24H"],
  ["Instant", "2027-01-01T00:00Z", "2027-01-01T00:00:00.000000001Z"],
  ["PlainDate", "2027-01-01", "2027-01-02"],
  ["PlainDateTime", "2027-01-01T08:00", "2027-01-01T09:00"],
  ["PlainMonthDay", "01-01", "01-02"],
  ["PlainTime", "08:00", "09:00"],
  ["PlainYearMonth", "2027-01", "2027-02"],
  ["ZonedDateTime", "2027-01-01T00:00[UTC]", "2027-01-01T00:00[Europe/London]"],
];

const WRAPPERS = [
  (value) => value,
  (value) => ({ list: [value] }),
  (value) => new Map([["key", value]]),
  (value) => new Set([value]),
];

module.exports = { PAIRS, WRAPPERS };
