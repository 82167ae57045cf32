const { Literal } = require("./literals.js");
const { evaluateLiteral } = require("./model.js");
const { Inputs } = require("./values.js");

/** Runs `evaluate`, and gives all that can be seen of the run. */
function observe(literal, evaluate) {
  const { inputs } = literal;
  const outcome = {};
  inputs.log.length = 0;
  literal.rewind();
  try {
    outcome.value = evaluate();
  } catch (error) {
    outcome.error = error;
  }
  // The language does not say how often a getter before a `?.` runs.
  const isSpecified = (effect) => !(literal.hasOptionalStep && typeof effect === "string" && effect.startsWith("get "));
  const effects = inputs.log.filter(isSpecified).map((effect) => (typeof effect === "function" ? effect() : effect));
  return {
    error: outcome.error,
    seen: { value: inputs.describe(outcome.value), effects, inputs: inputs.describeAll() },
  };
}

/** An error hides what the entries before it made, and few long literals get through by chance. */
function withoutFailingEntries(plan) {
  const entries = [];
  for (const entry of plan.entries) {
    const literal = new Literal({ ...plan, entries: [...entries, entry] }, new Inputs([], false));
    try {
      evaluateLiteral(literal);
      entries.push(entry);
    } catch {
      continue;
    }
  }
  return { ...plan, entries };
}

module.exports = { observe, withoutFailingEntries };
