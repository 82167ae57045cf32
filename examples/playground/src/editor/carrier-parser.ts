import { Carrier, draftCarrier, type Edit } from "@demerara/syntax";
import { type Input, Parser, type PartialParse, Tree, type TreeCursor } from "@lezer/common";
import type { Dialect } from "../project.js";

export function carrierOf(source: string, { typescript, jsx }: Dialect): Carrier {
  return draftCarrier(source, {
    plugins: [...(typescript ? ["typescript" as const] : []), ...(jsx ? ["jsx" as const] : [])],
  });
}

/**
 * Lets CodeMirror's stock JavaScript grammar read the new syntax the way that Babel's parser does: it parses the
 * reader's standard carrier text, and the tree is moved back to the source. Colours, indentation and folding follow.
 */
export class CarrierParser extends Parser {
  constructor(
    private readonly stock: Parser,
    private readonly dialect: Dialect,
  ) {
    super();
  }

  createParse(input: Input): PartialParse {
    const carrier = withNarrowEdits(carrierOf(input.read(0, input.length), this.dialect));
    const parse = this.stock.startParse(carrier.text);
    return {
      advance() {
        const tree = parse.advance();
        return tree && moveToSource(tree.cursor(), carrier);
      },
      get parsedPos() {
        return carrier.toSource(parse.parsedPos);
      },
      stopAt: (position) => parse.stopAt(position),
      get stoppedAt() {
        return parse.stoppedAt;
      },
    };
  }
}

/** The same text, from edits that leave a literal's own brackets alone, so that those keep their places in the tree. */
function withNarrowEdits({ source, constructs }: Carrier): Carrier {
  const narrow = ({ start, end, text }: Edit): Edit => {
    while (start < end && source[start] === text[0]) [start, text] = [start + 1, text.slice(1)];
    while (start < end && source[end - 1] === text.at(-1)) [end, text] = [end - 1, text.slice(0, -1)];
    return { start, end, text };
  };
  return new Carrier(
    source,
    constructs.map((construct) => ({ ...construct, edits: construct.edits.map(narrow) })),
  );
}

function moveToSource(cursor: TreeCursor, carrier: Carrier): Tree {
  const { type } = cursor;
  const [from, to] = [carrier.toSource(cursor.from), carrier.toSource(cursor.to)];
  const children: Tree[] = [];
  const offsets: number[] = [];
  if (cursor.firstChild()) {
    do {
      if (isCarrierOnly(cursor, carrier)) continue;
      offsets.push(carrier.toSource(cursor.from) - from);
      children.push(moveToSource(cursor, carrier));
    } while (cursor.nextSibling());
    cursor.parent();
  }
  return new Tree(type, children, offsets, to - from);
}

/** Such as the `0` and the outer brackets of `0[{ … }]`, which would upset bracket matching. */
function isCarrierOnly({ from, to }: TreeCursor, carrier: Carrier): boolean {
  return to - from === 1 && carrier.text[from] !== carrier.source.slice(carrier.toSource(from), carrier.toSource(to));
}
