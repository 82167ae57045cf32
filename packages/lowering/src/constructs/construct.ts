import type { types as t } from "@babel/core";

/** What the pass over the tree must know of one feature's nodes. */
export interface Construct {
  /** The types of the expressions that may be this feature's, each with a test for whether one is. */
  readonly expressions?: Readonly<Record<string, (node: never) => boolean>>;
  /** The types of its statements. */
  readonly statements?: readonly string[];
  /** Runs on each of its nodes, before the plugin takes it apart. */
  prepare?(node: never, types: typeof t): void;
}
