import type { types as t } from "@babel/core";
import { placeAt } from "@demerara/lowering";
import type { DeleteEntry, Key, SetEntry } from "./literal.js";
import { assign, callHelper, member, type Writer } from "./writer.js";

/** A container that the fast path has copied, and that later entries may therefore write to. */
export interface Copy {
  /** The variable that holds it. */
  name: string;
  /** Whether it is known to be a plain object. If not, it may be an array. */
  isObject: boolean;
  /** The copies that are known to stand in this one still. */
  children: Array<{ step: Step; copy: Copy }>;
}

interface Step {
  /** The key once it is evaluated: a name, a primitive or a variable. */
  key: Key;
  /** The property that it names, if that is known at compile time. */
  constant: string | undefined;
  /** The user's text for it. */
  text: string;
}

/** Writes one entry's walk in place: `checks` copy the containers that no earlier entry has, and a change follows. */
export class InlineWalk {
  readonly checks: t.Expression[] = [];
  private readonly steps: Step[];

  constructor(
    private readonly writer: Writer,
    private readonly entry: SetEntry | DeleteEntry,
    keys: Key[],
  ) {
    const { source } = writer.site.file;
    this.steps = entry.path.map((written, index) => ({
      key: keys[index]!,
      constant: constantKey(written),
      text: typeof written === "string" ? written : source.slice(written.start!, written.end!),
    }));
  }

  set(root: Copy, value: t.Expression): t.Expression {
    const [container, step] = this.reachLastStep(root);
    this.checkStep(container, step);
    return assign(this.writer.t, this.slot(container, step), value);
  }

  /** Only from an object: closing the gap in an array is left to the helpers. */
  delete(root: Copy): t.Expression {
    const { t } = this.writer;
    const [container, step] = this.reachLastStep(root);
    if (!container.isObject) this.checks.push(this.call("isPlain", t.identifier(container.name)));
    if (typeof step.key !== "string") this.checkStep(container, step);
    return t.unaryExpression("delete", this.slot(container, step));
  }

  private reachLastStep(root: Copy): [Copy, Step] {
    const last = this.steps.at(-1)!;
    let container = root;
    this.steps.slice(0, -1).forEach((step, index) => {
      const next = this.steps[index + 1]!;
      const isObject = typeof next.key === "string" || (next === last && this.entry.type === "delete");
      container = this.reuse(container, step) ?? this.copy(container, step, isObject);
    });
    forgetReplaced(container, last);
    return [container, last];
  }

  private reuse(parent: Copy, step: Step): Copy | undefined {
    const { t } = this.writer;
    const earlier = parent.children.find(
      ({ step: { constant, text } }) => constant === step.constant && text === step.text,
    );
    // The same text nearly always gives the same key, but need not.
    if (earlier && step.constant === undefined) {
      this.checks.push(t.binaryExpression("===", this.write(step.key), this.write(earlier.step.key)));
    }
    return earlier?.copy;
  }

  private copy(parent: Copy, step: Step, isObject: boolean): Copy {
    const { checks } = this;
    const { t, site } = this.writer;
    const name = site.temporary(typeof step.key === "string" ? step.key : "item");
    const variable = (): t.Identifier => t.identifier(name);

    const isPlain = this.call("isPlain", variable(), t.binaryExpression("in", t.stringLiteral(""), variable()));
    // A getter that throws while it is copied is reported at the entry.
    const spread = placeAt(t.objectExpression([t.spreadElement(variable())]), this.entry.node);
    this.checkStep(parent, step);
    checks.push(this.call("isObject", assign(t, name, this.slot(parent, step))));
    if (isObject) {
      checks.push(isPlain, assign(t, this.slot(parent, step), assign(t, name, spread)));
    } else {
      const copy = t.conditionalExpression(isPlain, spread, this.call("copyArray", variable()));
      checks.push(assign(t, name, copy), assign(t, this.slot(parent, step), variable()));
    }

    const copy = { name, isObject, children: [] };
    forgetReplaced(parent, step);
    parent.children.push({ step, copy });
    return copy;
  }

  /** A key that an object inherits is left to the helpers, whether or not the container has its own. */
  private checkStep(container: Copy, { key }: Step): void {
    const { t } = this.writer;
    this.checks.push(
      container.isObject && typeof key === "string"
        ? t.unaryExpression("!", t.binaryExpression("in", this.write(key), t.objectExpression([])))
        : this.call("isStep", t.identifier(container.name), this.write(key)),
    );
  }

  private call(helper: string, ...args: t.Expression[]): t.Expression {
    return callHelper(this.writer, helper, args, this.entry.node);
  }

  private slot({ name }: Copy, { key }: Step): t.MemberExpression {
    const { t } = this.writer;
    if (typeof key === "string") return member(t, t.identifier(name), key);
    return t.memberExpression(t.identifier(name), this.write(key), true);
  }

  private write(key: Key): t.Expression {
    const { t } = this.writer;
    return typeof key === "string" ? t.stringLiteral(key) : t.cloneNode(key, false, true);
  }
}

function constantKey(key: Key): string | undefined {
  if (typeof key === "string") return key;
  return key.type === "NumericLiteral" ? String(key.value) : undefined;
}

/** Writing at a step may replace any child whose key is not known to differ. */
function forgetReplaced(container: Copy, { constant }: Step): void {
  container.children = container.children.filter(
    ({ step }) => constant !== undefined && step.constant !== undefined && step.constant !== constant,
  );
}
