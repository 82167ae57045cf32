import type { Doc, Printer } from "prettier";
import { LAYOUTS } from "./constructs/index.js";
import type { Util } from "./constructs/layout.js";
import { withFields, type Node, type Print } from "./tree.js";

type Handlers = NonNullable<Printer<Node>["handleComments"]>;

/** Prettier's own printer, which now also prints what the constructs have disguised. */
export function extendPrinter(stock: Printer<Node>, util: Util): Printer<Node> {
  const handlerOf =
    (placement: "ownLine" | "endOfLine"): Handlers["ownLine"] =>
    (...args) =>
      LAYOUTS.some(({ comments }) => comments?.[placement]?.(args[0], util)) ||
      stock.handleComments![placement]!(...args);

  const printer: Printer<Node> = {
    ...stock,
    handleComments: { ...stock.handleComments, ownLine: handlerOf("ownLine"), endOfLine: handlerOf("endOfLine") },

    getVisitorKeys(node, nonTraversableKeys) {
      for (const { childrenOf } of LAYOUTS) {
        const keys = childrenOf?.(node);
        if (keys) return keys;
      }
      return stock.getVisitorKeys!(node, nonTraversableKeys);
    },

    print(path, options, printChild, args) {
      const { node } = path;
      const again = () => printer.print(path, options, printChild, args);
      // A node may hold two constructs, as `export ** from "a" with <…>` does. The first gets the second as its stock.
      const printers = LAYOUTS.flatMap(({ printerOf }) => printerOf(node) ?? []);
      const printFrom = (index: number, print: Print): Doc =>
        printers[index]?.({
          path,
          options,
          print,
          again,
          stock: (fields = {}, own = print) => withFields([[node, fields]], () => printFrom(index + 1, own)),
        }) ?? stock.print(path, options, print, args);
      return printFrom(0, printChild);
    },
  };
  return printer;
}
