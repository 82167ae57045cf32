import { CALENDARS, COLLATIONS, NUMBERING_SYSTEMS, TIME_ZONES, UNITS } from "./candidates.js";

export type Key = "calendar" | "collation" | "currency" | "numberingSystem" | "timeZone" | "unit";

const LETTERS = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
// A collation exists only in the languages that have a use for it.
const COLLATED_LANGUAGES = ["en", "ar", "de", "es", "ko", "ln", "si", "sv", "zh"];

const words = (text: string): string[] => text.trim().split(/\s+/);

const PROBES: Record<Key, () => (string | undefined)[]> = {
  calendar: () => resolveEach(CALENDARS, "calendar", Intl.DateTimeFormat),
  collation: () =>
    COLLATED_LANGUAGES.flatMap((language) => resolveEach(COLLATIONS, "collation", Intl.Collator, language)),
  currency() {
    const names = new Intl.DisplayNames("en", { type: "currency", fallback: "none" });
    const extend = (start: string): string[] => LETTERS.map((letter) => start + letter);
    return LETTERS.flatMap(extend)
      .flatMap(extend)
      .filter((code) => names.of(code));
  },
  numberingSystem: () => resolveEach(NUMBERING_SYSTEMS, "numberingSystem", Intl.NumberFormat),
  timeZone: () =>
    Object.entries(TIME_ZONES)
      .flatMap(([area, places]) => words(places).map((place) => `${area}/${place}`))
      .map((zone) => resolve(Intl.DateTimeFormat, "timeZone", zone)),
  unit: () => words(UNITS).map((unit) => resolve(Intl.NumberFormat, "unit", unit, "en", { style: "unit" })),
};

/** `Intl.supportedValuesOf` for an engine without it: offers each known value to a formatter, and sees what holds. */
export function probeValuesOf(key: Key): string[] {
  const name = `${key}` as Key;
  if (!Object.keys(PROBES).includes(name)) {
    throw new RangeError(`supportedValuesOf takes one of ${Object.keys(PROBES).join(", ")}, but got "${name}".`);
  }
  return [...new Set(PROBES[name]())].filter((value) => value !== undefined).sort();
}

type Service = new (locale: string, options: object) => { resolvedOptions(): object };

/** The candidates that `service` keeps. It falls back on a default for the others. */
function resolveEach(candidates: string, option: Key, service: Service, locale?: string): string[] {
  return words(candidates).filter((value) => resolve(service, option, value, locale) === value);
}

/** The engine's name for `value`, or nothing if it refuses it. */
function resolve(service: Service, option: Key, value: string, locale = "en", others = {}): string | undefined {
  try {
    return Reflect.get(new service(locale, { ...others, [option]: value }).resolvedOptions(), option);
  } catch {
    return undefined;
  }
}
