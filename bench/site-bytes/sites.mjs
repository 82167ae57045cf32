const WORDS = `account address author basket billing board cache calendar channel chart comment config cursor customer
  dialog document draft editor entities error export filter folder form history invoice items layer layout loading map
  members menu message modal notes order owner page panel payment player posts profile project query range region report
  request results search selection session settings sidebar status summary tabs task team theme thread title toolbar
  upload user view visible width zoom`.split(/\s+/);
const KEYS = ["id", "action.id", "action.payload.key", "action.index"];
const VALUES = ["true", "false", "null", "value", "action.payload", "action.payload.value", "[]", "Date.now()"];

/** Reducers with one literal each, with paths and by hand: of depth 2 to 4, a third with a computed key. */
export function writeSites(count) {
  let seed = 1;
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  const pick = (list) => list[below(list.length)];
  const sites = Array.from({ length: count }, (_, index) => {
    const steps = Array.from({ length: pick([2, 2, 2, 3, 3, 4]) }, () => `.${pick(WORDS)}`);
    if (index % 3 === 0) steps[1] = `[${pick(KEYS)}]`;
    return { steps, value: pick(VALUES) };
  });
  const file = (write) =>
    sites
      .map((site, index) => `export const reduce${index} = (state, action, id, value) => (${write(site)});`)
      .join("\n");
  return {
    withPaths: file(({ steps, value }) => `{ ...state, ${steps.join("").slice(1)}: ${value} }`),
    byHand: file(({ steps, value }) => nestedSpread("state", steps, value)),
  };
}

function nestedSpread(source, [step, ...rest], value) {
  if (!step) return value;
  return `{ ...${source}, ${step.replace(/^\./, "")}: ${nestedSpread(source + step, rest, value)} }`;
}
