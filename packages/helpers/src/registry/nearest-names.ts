const SHOWN = 3;

/** A sentence that lists the candidates that the fewest edits turn `name` into. */
export function nearestNames(name: string, candidates: readonly string[]): string {
  const nearest = [...candidates].sort((a, b) => editDistance(name, a) - editDistance(name, b)).slice(0, SHOWN);
  return `Nearest names: ${nearest.join(", ") || "none"}.`;
}

function editDistance(from: string, to: string): number {
  const row = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let line = 0; line < from.length; line++) {
    let diagonal = row[0]!++;
    for (let column = 0; column < to.length; column++) {
      const replace = diagonal + (from[line] === to[column] ? 0 : 1);
      diagonal = row[column + 1]!;
      row[column + 1] = Math.min(replace, diagonal + 1, row[column]! + 1);
    }
  }
  return row[to.length]!;
}
