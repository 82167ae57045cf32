/** The median of `samples`, and their spread: half the distance between the quartiles, as a share of the median. */
export function summarize(samples) {
  const sorted = samples.toSorted((a, b) => a - b);
  const at = (share) => {
    const place = (sorted.length - 1) * share;
    return (sorted[Math.floor(place)] + sorted[Math.ceil(place)]) / 2;
  };
  return { median: at(0.5), spread: (at(0.75) - at(0.25)) / 2 / at(0.5), samples };
}

/** One summary's time over another's, round by round, so that a change in the machine's speed falls out. */
export function ratioOf(one, other) {
  return summarize(one.samples.map((sample, round) => sample / other.samples[round])).median;
}

/** A summary of nanoseconds, as `1.25 µs ±3%`. */
export function showTime({ median, spread }) {
  const power = Math.min(3, Math.max(0, Math.floor(Math.log10(median) / 3)));
  const unit = ["ns", "µs", "ms", "s"][power];
  return `${Number((median / 1000 ** power).toPrecision(3))} ${unit} ±${Math.round(spread * 100)}%`;
}

/** Two cells: `value`, and whether it meets its target, which is `{ atMost }`, `{ atLeast }` or none. */
export function againstTarget(value, { atMost, atLeast }, unit = "×") {
  const shown = `${Number.isInteger(value) ? value : value.toFixed(value < 0.25 ? 3 : 2)}${unit}`;
  if ((atMost ?? atLeast) === undefined) return [shown, ""];
  const [target, isMet] = atMost === undefined ? [`≥ ${atLeast}`, value >= atLeast] : [`≤ ${atMost}`, value <= atMost];
  return [shown, `${target}${unit}: ${isMet ? "met" : "**missed**"}`];
}

/** Markdown for a suite's table, which is `{ caption?, columns, rows }`. */
export function renderTable({ caption, columns, rows }) {
  const widths = columns.map((_, index) => Math.max(3, ...[columns, ...rows].map((row) => `${row[index]}`.length)));
  const line = (cells) => `| ${cells.map((cell, index) => `${cell}`.padEnd(widths[index])).join(" | ")} |`;
  const lines = [columns, widths.map((width) => "-".repeat(width)), ...rows].map(line);
  return [...(caption ? [caption, ""] : []), ...lines].join("\n");
}
