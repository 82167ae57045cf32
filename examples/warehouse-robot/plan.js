const MOVES = #{ up: #[0, -1], down: #[0, 1], left: #[-1, 0], right: #[1, 0] };

const beside = ([x, y], [dx, dy]) => #[x + dx, y + dy];

/** The state after one move, or `undefined` if something is in the way. The robot pushes one crate at a time. */
export function move({ open }, state, name) {
  const robot = beside(state.robot, MOVES[name]);
  if (!open.has(robot)) return undefined;

  const pushed = state.crates.indexOf(robot);
  if (pushed === -1) return state.{ robot };

  const target = beside(robot, MOVES[name]);
  if (!open.has(target) || state.crates.includes(target)) return undefined;
  return state.{ robot, crates[pushed]: target };
}

/** The fewest moves that put every crate in a bay, or `undefined` if there are none. */
export function plan(floor) {
  // States are records: one that is reached in two ways is one key, with no hashing or serialising of ours.
  const routes = new Map([[floor.start, #[]]]);
  for (const [state, moves] of routes) {
    if (state.crates.every((crate) => floor.bays.has(crate))) return { moves, end: state };
    for (const name of Object.keys(MOVES)) {
      if (const next = move(floor, state, name); next && !routes.has(next)) routes.set(next, #[...moves, name]);
    }
  }
  return undefined;
}
