const MOVES = { N: #[0, 1], E: #[1, 0], S: #[0, -1], W: #[-1, 0] };

// Where does this walk first cross itself?
let here = #[0, 0];
const visited = new Set([here]);

for (const move of "EENNWSS") {
  here = here.map((value, axis) => value + MOVES[move][axis]);
  if (visited.has(here)) break;
  visited.add(here);
}

console.log("Crossed at", here);
console.log(here === #[1, 0]);

// Methods that would give an array give a tuple.
console.log(#[...visited].filter(([, y]) => y === 2));
