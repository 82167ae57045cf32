export class FloorError extends Error {}

/** Reads a drawing of a floor. A square is a tuple `#[x, y]`, so a `Set` finds it by value. */
export function readFloor(rows) {
  const squares = (marks) =>
    rows.flatMap((row, y) => [...row].flatMap((mark, x) => (marks.includes(mark) ? [#[x, y]] : [])));
  const robots = squares("@");
  if (robots.length !== 1) throw new FloorError(`A floor needs one robot, and this has ${robots.length}.`);
  return {
    rows,
    open: new Set(squares(" @$.*")),
    bays: new Set(squares(".*")),
    start: #{ robot: robots[0], crates: #[...squares("$*")] },
  };
}

export function drawFloor({ rows, open, bays }, { robot, crates }) {
  function mark(square) {
    if (square === robot) return "@";
    if (crates.includes(square)) return bays.has(square) ? "*" : "$";
    if (bays.has(square)) return ".";
    return open.has(square) ? " " : "#";
  }
  return rows.map((row, y) => [...row].map((_, x) => mark(#[x, y])).join(""));
}
