import type { Carrier, Edit } from "@demerara/syntax";
import type { Rule } from "eslint";
import type * as ES from "estree";
import { Places } from "./places.js";
import { carry } from "./writing.js";

const PLUGIN_FILE = /[\\/]eslint-plugin-react-(hooks|compiler)[\\/]/;
/** These work on ESLint's tree, and need no help. */
const TREE_RULES = new Set(["rules-of-hooks", "exhaustive-deps"]);
/** A code frame, with the line that names its place. */
const FRAME = /\n+(?:.*:\d+:\d+\n)?(?:[> ] *\d* \|.*(?:\n|$))+/g;

const carriers = new WeakMap<object, () => Carrier>();
const wrapped = new WeakSet<Rule.RuleModule>();

/**
 * The rules that run React Compiler ignore ESLint's tree. They parse the text again, and are silent if that fails.
 * ESLint has no hook between a rule and the text, so those that are loaded are wrapped, to give them a carrier.
 */
export function carryForReactRules(tree: object, write: () => Carrier): void {
  let carrier: Carrier | undefined;
  carriers.set(tree, () => (carrier ??= withoutAttributes(write())));
  for (const file of Object.keys(require.cache).filter((name) => PLUGIN_FILE.test(name))) {
    const rules: Record<string, Rule.RuleModule> = require.cache[file]?.exports?.rules ?? {};
    for (const [name, rule] of Object.entries(rules)) if (!TREE_RULES.has(name) && !wrapped.has(rule)) wrap(rule);
  }
}

/** The parser that those rules use for JavaScript reads no attributes, in any spelling. */
function withoutAttributes({ source, constructs, edits }: Carrier): Carrier {
  const lists = constructs.filter(({ kind }) => kind === "attributes");
  const isOutside = ({ start, end }: Edit) => !lists.some((list) => list.start <= start && end <= list.end);
  const blanks = lists.map(({ start, end }) => ({ start, end, text: source.slice(start, end).replace(/./g, "") }));
  return carry(source, constructs, [...edits.filter(isOutside), ...blanks]);
}

function wrap(rule: Rule.RuleModule): void {
  wrapped.add(rule);
  const { create } = rule;
  rule.create = (context) => {
    const carrier = carriers.get(context.sourceCode.ast)?.();
    return create.call(rule, carrier ? contextOf(carrier, context) : context);
  };
}

function contextOf(carrier: Carrier, context: Rule.RuleContext): Rule.RuleContext {
  const sourceCode = new Proxy(
    {},
    { get: (_, field) => (field === "text" ? carrier.text : bound(context.sourceCode, field)) },
  );
  const report = (problem: Rule.ReportDescriptor) => context.report(inSource(problem, carrier));
  return Object.create(context, { sourceCode: { value: sourceCode }, report: { value: report } });
}

/** A method of ESLint's may use private fields, which only the real object has. */
function bound(object: object, field: PropertyKey): unknown {
  const value: unknown = Reflect.get(object, field);
  return typeof value === "function" ? value.bind(object) : value;
}

function inSource(problem: Rule.ReportDescriptor, carrier: Carrier): Rule.ReportDescriptor {
  if (!("loc" in problem && "start" in problem.loc && "message" in problem)) return problem;
  const [carried, source] = [new Places(carrier.text), new Places(carrier.source)];
  const move = (position: ES.Position) => source.positionAt(carrier.toSource(carried.offsetAt(position)));
  const moveFix = ({ range: [start, end], text }: Rule.Fix): Rule.Fix => ({
    range: [carrier.toSource(start), carrier.toSource(end)],
    text,
  });
  return {
    // A frame would show the carrier.
    message: problem.message.replace(FRAME, ""),
    loc: { start: move(problem.loc.start), end: move(problem.loc.end) },
    suggest: problem.suggest?.map((one) => ({ ...one, fix: (fixer) => moveFix(one.fix(fixer) as Rule.Fix) })),
  };
}
