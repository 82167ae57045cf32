import type { Doc } from "prettier";
import { builders } from "prettier/doc";
import type { Node, Printing } from "../tree.js";
import type { Layout, Util } from "./layout.js";

const { group, ifBreak, indent, join, line, softline } = builders;

export const moduleAttributes: Layout = {
  printerOf: (node) => (hasOldAttributes(node) ? printDeclaration : undefined),
  comments: { ownLine: liftOutOfBareList },
};

/** Prettier keeps `assert { … }` by itself. */
function hasOldAttributes({ extra }: Node): boolean {
  return extra?.attributeSpelling === "angle" || extra?.attributeSpelling === "bare";
}

/** Prettier prints the declaration as one that ends with its specifier, and gets the attributes as part of that. */
function printDeclaration(printing: Printing): Doc {
  const { path, options, print, stock } = printing;
  const { node } = path;
  const tail = [print("source"), " with ", printAttributes(printing)];
  const source = { ...node.source, range: [options.locStart(node.source), options.locEnd(node)] };
  return stock({ source, attributes: [] }, (child, args) => (child === "source" ? tail : print(child, args)));
}

function printAttributes({ path, options, print }: Printing): Doc {
  const { attributes, extra } = path.node;
  const list = join(
    [",", line],
    path.map(() => print(), "attributes"),
  );
  if (extra.attributeSpelling === "bare") return group(indent(list));
  // As with braces, a lone attribute stays on the line, however long.
  if (attributes.length <= 1 && !attributes[0]?.comments) return ["<", list, ">"];
  const comma = options.trailingComma === "none" ? "" : ifBreak(",");
  return group(["<", indent([softline, list]), comma, softline, ">"]);
}

/** A bare list of attributes has no bracket to break after, so a comment before it moves above the declaration. */
function liftOutOfBareList({ comment, enclosingNode, followingNode }: Node, util: Util): boolean {
  if (enclosingNode?.extra?.attributeSpelling !== "bare" || followingNode !== enclosingNode.attributes[0]) return false;
  util.addLeadingComment(enclosingNode, comment);
  return true;
}
