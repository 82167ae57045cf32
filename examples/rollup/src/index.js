import table from "./units.json" with <type: "json">;

const UNITS = { __proto__: null, ...table };

/** Converts a value between two units, such as "km/h" and "m/s". */
export function convert(value, from, to) {
  const [source, target] = [parse(from), parse(to)];
  if (source.dimension !== target.dimension) throw new RangeError(`Cannot convert ${from} to ${to}.`);
  return (value * source.factor) / target.factor;
}

/** What a unit measures, as a record of powers. Callers compare two with `===`, and need no compiler for that. */
export function dimensionOf(unit) {
  return parse(unit).dimension;
}

function parse(text) {
  let unit = #{ factor: 1, dimension: #{} };
  for (const part of text.split(/(?=[*/])/)) {
    unit = times(unit, part.replace(/^[*/]/, ""), part.startsWith("/") ? -1 : 1);
  }
  return unit;
}

function times(unit, name, exponent) {
  if (name !in UNITS) throw new RangeError(`The unit "${name}" is unknown.`);
  for (const [base, power] of Object.entries(UNITS[name].powers)) {
    const sum = (unit.dimension[base] ?? 0) + power * exponent;
    unit = sum === 0 ? #{ ...unit, delete dimension[base] } : #{ ...unit, dimension[base]: sum };
  }
  return #{ ...unit, factor: unit.factor * UNITS[name].factor ** exponent };
}
