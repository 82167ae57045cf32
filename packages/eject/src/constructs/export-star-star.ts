import type { File } from "../file.js";

/** `export * from "./Name.js"; export { default as Name } from "./Name.js";` */
export function ejectExportStarStar(file: File): void {
  const { rewriter, source } = file;
  for (const node of file.tree.ofType("ExportStarStarDeclaration")) {
    file.sites++;
    const stars = rewriter.nextToken(node.start + "export".length);
    rewriter.replace({ start: stars, end: stars + 2 }, "*");
    rewriter.replace(node, () => {
      const from = rewriter.text({ start: node.source.start, end: node.end });
      const both = `${rewriter.text(node)}\nexport { default as ${node.defaultName} } from ${from}`;
      return source[node.end - 1] === ";" ? both : both + file.semicolon;
    });
  }
}
