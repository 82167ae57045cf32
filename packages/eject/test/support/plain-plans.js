// The generator's literals, kept to what types or `--assume-plain` can promise, with the answers that a checker would give.
const { nativeRequire } = require("../../../../test/support/babel.js");
const { kindOf } = require("../../../babel-plugin-deep-path/test/differential/values.js");

const { nodesOf, read } = nativeRequire("@demerara/syntax");

/** The plan with no getter, no hole, no key that runs code to convert, and only containers of `forms`. */
function plainPlan(plan, forms) {
  if (Array.isArray(plan)) return plan.map((item) => plainPlan(item, forms));
  if (typeof plan !== "object" || plan === null) return plan;
  const copy = Object.fromEntries(Object.entries(plan).map(([name, value]) => [name, plainPlan(value, forms)]));
  if (copy.form && !forms.includes(copy.form)) copy.form = "object";
  if (copy.style) copy.style = "data";
  if (copy.spelling === "convertible") copy.spelling = "written";
  return copy;
}

/** What the checker would say of the one literal or update in `source`, if each value had just the type that it has. */
function kindsIn(source, scope, state) {
  const kinds = new Map();
  const describe = (offset, value, missing = "nullish") => {
    const kind = value === null || value === undefined ? missing : kindOf(value);
    kinds.set(offset, kind === "nullish" ? ["nullish", "object"] : [kind]);
  };
  const child = (container, { key, computed }) => {
    if (key.type === "CallExpression") return UNKNOWN;
    const value = key.type !== "Identifier" ? key.value : computed ? scope[key.name] : key.name;
    if (computed) kinds.set(key.start, [typeof value]);
    if (container === UNKNOWN || typeof value === "function") return UNKNOWN;
    if (container instanceof Map) return container.get(value);
    return Object.hasOwn(Object(container), value) ? container[value] : undefined;
  };
  const visit = (holder, start) => {
    for (const entry of holder.properties) {
      let container = start;
      for (const step of entry.path ?? (entry.key ? [entry] : [])) {
        describe(step.start, container);
        container = child(container, step);
      }
      if (entry.type !== "MergeProperty") continue;
      describe(source.indexOf("{", entry.path.at(-1).end), container);
      visit(entry, container);
    }
  };
  const site = nodesOf(read(source).ast.program).find(({ properties }) => properties);
  if (site.object) describe(source.indexOf("{", site.object.end), state);
  visit(site, site.object ? state : { ...state });
  return kinds;
}

const UNKNOWN = new Date(0);

module.exports = { kindsIn, plainPlan };
