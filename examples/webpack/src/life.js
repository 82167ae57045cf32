// A world is a sorted tuple of its live cells, so two worlds with the same cells are the same value.
export const SIZE = 12;

const OFFSETS = [-1, 0, 1].flatMap((x) => [-1, 0, 1].map((y) => #[x, y])).filter((offset) => offset !== #[0, 0]);

const worldOf = (cells) => Tuple.from(cells).toSorted(([x1, y1], [x2, y2]) => y1 - y2 || x1 - x2);

export function parse(rows) {
  return worldOf(rows.flatMap((row, y) => [...row].flatMap((mark, x) => (mark === "#" ? [#[x + 4, y + 4]] : []))));
}

/** The next generation, on a board whose edges wrap around. */
export function step(world) {
  const neighbours = new Map();
  for (const [x, y] of world) {
    for (const [right, down] of OFFSETS) {
      const cell = #[(x + right + SIZE) % SIZE, (y + down + SIZE) % SIZE];
      neighbours.set(cell, (neighbours.get(cell) ?? 0) + 1);
    }
  }
  const lives = (cell) => neighbours.get(cell) === 3 || (neighbours.get(cell) === 2 && world.includes(cell));
  return worldOf([...neighbours.keys()].filter(lives));
}
