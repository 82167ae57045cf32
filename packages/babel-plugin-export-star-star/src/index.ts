import { definePlugin, placeAt } from "@demerara/lowering";
import type { ExportStarStarDeclaration } from "@demerara/syntax";

export = definePlugin("exportStarStar", [], ({ types: t }) => ({
  /** `export * from "./Name.js"; export { default as Name } from "./Name.js";` */
  statement(node: ExportStarStarDeclaration) {
    const { source, defaultName } = node;
    const attributes = node.attributes ?? [];
    const specifier = placeAt(t.exportSpecifier(t.identifier("default"), t.identifier(defaultName)), node);
    const copyOf = <Part extends typeof source | (typeof attributes)[number]>(part: Part): Part =>
      t.removeComments(t.cloneNode(part)) as Part;
    return [
      { ...t.exportAllDeclaration(source), attributes },
      { ...t.exportNamedDeclaration(null, [specifier], copyOf(source)), attributes: attributes.map(copyOf) },
    ];
  },
}));
