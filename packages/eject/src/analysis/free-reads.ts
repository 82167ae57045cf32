import { type Names, targetsOf } from "./names.js";
import { allNodes, type Node, type Tree } from "./tree.js";

/** The nodes of TypeScript and Flow whose children may be values. */
const HOLDS_VALUES =
  /^TS(As|Satisfies|NonNull|Instantiation)Expression$|^TS(TypeAssertion|ExportAssignment|EnumMember|TypeQuery|ImportEqualsDeclaration)$|^TypeCastExpression$/;
const NAMES_NO_VALUE =
  /^(TS|Declare|Import\w*Specifier$|ExportSpecifier$|ClassImplements$|Interface|OpaqueType$)|Type(Annotation|Alias|Identifier|Param|Property)$/;

/** The places where a file reads `name` as a value that it does not declare. A `typeof` in a type counts. */
export function freeReads(name: string, tree: Tree, names: Names): Node[] {
  const free = names.mentionsOf(name).filter((mention) => {
    if (!readsValue(mention, tree)) return false;
    // Inside `with`, only the running program knows what a name is.
    const isInWith = tree.closest(
      mention,
      (outer) => tree.parentOf(outer).type === "WithStatement" && tree.parentOf(outer).body === outer,
    );
    return !isInWith && !names.scopeOf(name, mention);
  });
  if (free.length === 0 || !names.isAssigned(name)) return free;
  // A file that assigns to the name keeps a global of its own there.
  const targets = new Set(allNodes(tree.program).flatMap(targetsOf));
  return free.some((read) => targets.has(read)) ? [] : free;
}

/** Whether a mention of a name is neither its declaration nor a type. */
export function readsValue(mention: Node, tree: Tree): boolean {
  let parent = tree.parentOf(mention);
  while (parent.type === "TSQualifiedName") parent = tree.parentOf(parent);
  return parent.id !== mention && (!NAMES_NO_VALUE.test(parent.type) || HOLDS_VALUES.test(parent.type));
}
