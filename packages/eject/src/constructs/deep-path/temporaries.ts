import { suspends } from "../../analysis/expressions.js";
import { isFunction, type Node } from "../../analysis/tree.js";
import type { File } from "../../file.js";
import { block } from "../../text/layout.js";
import { arrow } from "../../text/placing.js";

/**
 * Names for values in the middle of an expression. Each is the parameter of a function that is called at once, which
 * keeps TypeScript's narrowing. `await` and `yield` cannot move into one, so there it is a variable.
 */
export class Temporaries {
  /** The variables to declare before each statement, or in the body of each arrow function. */
  readonly #declarations = new Map<Node, string[]>();

  constructor(private readonly file: File) {}

  /** Must be called for each site before any is written. */
  prepare(site: Node): void {
    if (!suspends(site)) return;
    const { tree, rewriter, semicolon } = this.file;
    const host = this.#hostOf(site);
    if (this.#declarations.has(host)) return;
    const variables: string[] = [];
    this.#declarations.set(host, variables);
    const span = rewriter.outerSpan(host);
    rewriter.wrap(span, () => {
      const text = rewriter.text(span);
      if (variables.length === 0) return text;
      const declaration = `let ${variables.join(", ")};`;
      if (tree.standsInList(host)) return `${declaration}\n${text}`;
      return block(rewriter, [declaration, isLoop(tree.parentOf(host)) ? text : `return ${text}${semicolon}`]);
    });
  }

  /** An expression that evaluates `value`, and then what `write` gives, which holds the user's `expressions`. */
  bind(site: Node, hint: string, value: string, expressions: readonly Node[], write: (name: string) => string): string {
    if (!expressions.some(suspends))
      return this.file.withParameter(hint, (name) => `(${arrow(name, write(name))})(${value})`);
    const name = this.#declare(site, hint, "");
    return `(${name} = ${value}, ${write(name)})`;
  }

  /** The same for the name that an `as` entry gives its old value. */
  bindOldValue(site: Node, entry: Node, value: string, write: () => string): string {
    const { file } = this;
    const { tree } = file;
    if (!suspends(entry.value)) return `(${arrow(entry.name.name, write())})(${value})`;
    const uses = file.names.usesOfOldValue(entry);
    const isCaptured = uses.some((use) => tree.closest(use, isFunction, entry));
    const host = this.#hostOf(site);
    if (isCaptured && tree.closest(site, isLoop, tree.parentOf(host))) {
      throw file.error(entry, "eject-shared-old-value", { name: entry.name.name });
    }
    // TypeScript follows the assignments to a variable with no type, but not into a function.
    const name = this.#declare(
      site,
      `old${entry.name.name.replace(/^./, (first: string) => first.toUpperCase())}`,
      isCaptured && file.isTypeScript ? ": any" : "",
    );
    for (const use of uses) file.rewriter.replaceLate(use, file.spelledOut(use, name));
    return `(${name} = ${value}, ${write()})`;
  }

  #declare(site: Node, hint: string, type: string): string {
    const name = this.file.variable(hint);
    this.#declarations.get(this.#hostOf(site))!.push(name + type);
    return name;
  }

  #hostOf(site: Node): Node {
    const { tree } = this.file;
    const isHost = (node: Node): boolean => {
      const parent = tree.parentOf(node);
      return tree.standsInList(node) || (parent.body === node && (isFunction(parent) || isLoop(parent)));
    };
    return isHost(site) ? site : tree.closest(site, isHost)!;
  }
}

function isLoop({ type }: Node): boolean {
  return /^(For|While|DoWhile)\w*Statement$/.test(type);
}
