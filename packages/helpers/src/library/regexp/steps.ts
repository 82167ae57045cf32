import { type AST, visitRegExpAST } from "@eslint-community/regexpp";
import { characterStep } from "./character-step.js";
import { sortOf, type Step, stepBy } from "./places.js";

/** The longest string of a property such as `RGI_Emoji`, in code units, with room for later versions of Unicode. */
const LONGEST_EMOJI = 32;

/** Exact, but that a lookaround always holds and a back-reference matches any text. */
export function stepOver(node: AST.Pattern | AST.Element, flags: string): Step {
  switch (node.type) {
    case "Pattern":
    case "CapturingGroup":
    case "Group": {
      const inner = node.type === "Group" ? modified(flags, node.modifiers) : flags;
      return either(node.alternatives.map(({ elements }) => sequence(elements.map((part) => stepOver(part, inner)))));
    }
    case "Quantifier":
      return repeat(stepOver(node.element, flags), node.min, node.max);
    case "Assertion":
      return node.kind === "lookahead" || node.kind === "lookbehind" ? sequence([]) : boundary(node.raw, flags);
    case "Backreference":
      return repeat(characterStep("[\\s\\S]", flags), 0, Infinity);
    case "Character": {
      // Not its source, which may mean something else alone, as the backslash of `\c` does.
      const digits = node.value.toString(16).padStart(4, "0");
      return characterStep(node.value > 0xffff ? `\\u{${digits}}` : `\\u${digits}`, flags);
    }
    default:
      return flags.includes("v") ? classWithStrings(node, flags) : characterStep(node.raw, flags);
  }
}

function modified(flags: string, modifiers: AST.Modifiers | null): string {
  const wanted = new Set(flags + (modifiers?.add.raw ?? ""));
  return [...wanted].filter((flag) => !modifiers?.remove?.raw.includes(flag)).join("");
}

function sequence(steps: Step[]): Step {
  return (starts, places) => steps.reduce((reached, step) => (reached.size ? step(reached, places) : reached), starts);
}

function either(steps: Step[]): Step {
  return (starts, places) => new Set(steps.flatMap((step) => [...step(starts, places)]));
}

function repeat(step: Step, min: number, max: number): Step {
  return (starts, places) => {
    let latest = starts;
    // The rounds soon run in a cycle, so a count in the millions need not be walked.
    const leftAt = new Map<string, number>();
    for (let left = min; left > 0; left--) {
      const key = [...latest].join();
      if (leftAt.has(key)) left %= leftAt.get(key)! - left;
      if (left === 0) break;
      leftAt.set(key, left);
      latest = step(latest, places);
    }

    const reached = new Set(latest);
    for (let left = max - min; left > 0 && latest.size > 0; left--) {
      latest = new Set([...step(latest, places)].filter((place) => !reached.has(place)));
      for (const place of latest) reached.add(place);
    }
    return reached;
  };
}

function boundary(source: string, flags: string): Step {
  const assertion = new RegExp(source, `${flags}y`);
  return stepBy((start, places) => {
    const [text, index] = places.sampleOf(start);
    assertion.lastIndex = index;
    return assertion.test(text) ? [start] : [];
  });
}

/** Under the `v` flag, a class can hold strings as well as characters. */
function classWithStrings(node: AST.Node, flags: string): Step {
  const whole = new RegExp(`^${node.raw}$`, flags.replace("m", ""));
  const strings: Step[] = [];
  visitRegExpAST(node, {
    onStringAlternativeEnter({ elements }) {
      if (!whole.test(String.fromCodePoint(...elements.map(({ value }) => value)))) return;
      strings.push(sequence(elements.map((character) => stepOver(character, flags))));
    },
    onCharacterSetEnter(set) {
      if (set.kind === "property" && set.strings) strings.push(emoji(whole));
    },
  });
  if (strings.length === 0) return characterStep(node.raw, flags);
  return either([characterStep(`[${node.raw}&&\\p{Any}]`, flags), ...strings]);
}

/** The engine does not list the strings of a property, so any short run of the parts of emoji may begin one. */
function emoji(whole: RegExp): Step {
  return stepBy((start, places) => {
    const longer = places.after(sortOf("\u{1f600}"));
    if (places.sortAt(start) !== undefined) return places.isEnd(start) ? [] : longer;
    const rest = places.text.slice(start, start + LONGEST_EMOJI);
    const mayGoOn = rest.length < LONGEST_EMOJI && /^[\p{Emoji}\p{Emoji_Component}]*[\ud800-\udbff]?$/u.test(rest);
    const ends = mayGoOn ? longer : [];
    for (let length = 1; length <= rest.length; length++) {
      if (whole.test(rest.slice(0, length))) ends.push(...places.at(start + length));
    }
    return ends;
  });
}
