import type { ConfigAPI, NodePath, TransformCaller, template, types as t } from "@babel/core";
import type { DemeraraExpression, DemeraraStatement, ErrorCode, ErrorDetails } from "@demerara/syntax";

/** The host's own Babel, 7 or 8. Plugins take everything from here and import nothing of Babel's at run time. */
export interface BabelApi extends ConfigAPI {
  /** Its builders take Demerara's nodes as children. `template` does not. */
  types: typeof t;
  template: typeof template;
  addExternalDependency(file: string): void;
}

/** What one plugin does to a file. */
export interface Lowering {
  /**
   * Gives the standard expression for one of the feature's nodes. Outer nodes come first: whatever is returned is
   * searched for more, so it may hold the node's children as they are. A record with a path belongs to `deepPath`.
   */
  expression?(node: DemeraraExpression, site: Site): t.Expression;
  /** The same for a statement. Only one that stands in a list may give several. */
  statement?(node: DemeraraStatement, site: Site): t.Statement | t.Statement[];
  /** Runs on every file, after all constructs are lowered. It must leave a file with nothing for it untouched, and cheaply. */
  program?(file: LoweredFile): void;
}

/** The file being compiled. */
export interface LoweredFile {
  readonly source: string;
  readonly filename: string | undefined;
  readonly cwd: string;
  readonly caller: TransformCaller | undefined;
  readonly program: t.Program;
  /** Babel's `metadata` of the result, for what a host should know of the compile. */
  readonly metadata: Record<string, unknown>;
  /** Whether Babel reads the file as TypeScript or Flow. */
  readonly mayHaveTypes: boolean;
  /** How this file takes its dependencies, whatever `sourceType` says. */
  readonly moduleStyle: "import" | "require";
  /** Whether the output is CommonJS: the file is already, or Babel's CommonJS transform will make it so. */
  readonly becomesCommonJs: boolean;
  /** The file that a specifier means, if it is one of the project's aliases and the host knows them. */
  readonly resolveAlias: ((specifier: string) => string | undefined) | undefined;
  /** What is declared around the text, where that is a script in a component. */
  readonly outerNames: ReadonlySet<string>;
  /**
   * The program's path, with its scope brought up to date. Ask only when needed: after a change it costs a crawl. But
   * ask before changing anything other than a construct or a module request, or the text route will not print it.
   */
  scopedProgram(): NodePath<t.Program>;
  /** Whether `scopedProgram` would cost nothing. */
  readonly isScopeCurrent: boolean;
  /** Says that the tree was changed by hand, so that scope is crawled again before any other plugin sees it. */
  markChanged(): void;
  /** A name that nothing in the file uses. */
  uniqueName(hint: string): string;
  /**
   * A reference to the export `name` (or `"*"`) of `module`, imported or required once at the top of the file.
   * `at` is the user's node that needs it: in a `jest.mock` factory, the module is required in place.
   */
  helper(module: string, name: string, at?: Placed): t.Expression;
  /** How this file must spell a module of `@demerara/helpers`; any other is left as it is. `helper` does this itself. */
  specifierFor(module: string): string;
  /** A reference to a global such as `Object`, which holds even if the file declares that name. */
  global(name: string): t.Expression;
  /**
   * The name of a function at the top level of the file, which every call with the same `key` shares. `write` is called
   * for the first, and gives the text of the declaration. The function can be called before the file's first statement
   * has run and from a mock's factory, and coverage leaves it out. It cannot see the user's names.
   */
  hoistedFunction(key: string, hint: string, at: Placed, write: (names: FunctionNames) => string): t.Identifier;
  /**
   * A call that evaluates `value` on first use, and gives the same one from then on. `value` moves to the top level: it
   * must be an object, be lowered already, and read none of the user's names.
   */
  once(value: t.Expression, hint: string, at: Placed): t.Expression;
  /** A compile error at `at`, with a code frame. Throw it. */
  error(at: Placed, code: ErrorCode, details?: ErrorDetails): Error;
}

/** The text for what a hoisted function refers to. */
export interface FunctionNames {
  /** The function's own name. */
  readonly self: string;
  helper(module: string, name: string): string;
  global(name: string): string;
  /** Another hoisted function. */
  hoistedFunction(key: string, hint: string, write: (names: FunctionNames) => string): string;
}

/** Where a construct is being lowered. */
export interface Site {
  readonly file: LoweredFile;
  /** The node that holds the construct. */
  readonly parent: t.Node;
  /** All nodes around it, from the program to `parent`. Outer constructs are lowered already. */
  readonly ancestors: readonly t.Node[];
  /**
   * Declares, with `let`, a variable that this evaluation of the expression has to itself, under recursion, `await` and `yield`,
   * in parameter defaults and class fields too. Returns its name.
   */
  temporary(hint: string): string;
}

export type Placed = Pick<t.Node, "start" | "end" | "loc">;
