import type * as t from "@babel/types";
import type { Changes, Edit } from "./edit.js";
import { editsOf } from "./edits.js";
import { layOut, type Piece, piecesOf } from "./layout.js";
import { Lines } from "./lines.js";
import { Output } from "./output.js";
import type { Snapshot } from "./snapshot.js";
import { safeText } from "./spell.js";

interface Hoisted {
  readonly texts: readonly string[];
  readonly getters: readonly t.Statement[];
}

/** The statements that may end without their semicolon. */
const OPEN_ENDED = /^(Expression|Return|Throw|Break|Continue|Debugger|DoWhile)Statement$|^VariableDeclaration$/;

/** Writes the source again with what has changed in its tree. The hoisted functions follow its last line. */
export function printChanges(source: string, snapshot: Snapshot, { texts, getters }: Hoisted): Output {
  const output = new Output(source);
  const changes: Changes = { source, codeStart: snapshot.codeStart, touched: snapshot.touched() };
  if (changes.touched.size === 0) {
    output.copy(0, source.length);
    return output;
  }
  const lines = new Lines(source);

  function copyWithEdits(node: t.Node, start: number, end: number): void {
    const original = changes.touched.get(node);
    let cursor = start;
    for (const edit of original ? editsOf(original, changes) : []) {
      output.copy(cursor, edit.start);
      writeEdit(edit);
      cursor = edit.end;
    }
    output.copy(cursor, end);
  }

  function writeEdit(edit: Edit): void {
    if (edit.followsStatement) output.endStatement();
    const pieces = piecesOf(edit.content, changes.touched, edit.start < edit.end ? edit.start : undefined);
    const laidOut = layOut(pieces, edit, snapshot.comments, lines);
    if (edit.opensStatement && opensWithBracket(laidOut)) output.write(";");
    writePieces(laidOut);
  }

  function opensWithBracket(pieces: readonly Piece[]): boolean {
    const first = pieces.find(
      (piece) => piece.kind === "node" || (piece.kind === "text" && !piece.text.startsWith("/*")),
    )!;
    // A node that has edits of its own may come to start with anything.
    if (first.kind === "node" && changes.touched.has(first.node)) return true;
    return /^[([`+\-/<]/.test(first.kind === "text" ? first.text : source[first.start]!);
  }

  function writePieces(pieces: readonly Piece[]): void {
    for (const piece of pieces) {
      if (piece.kind === "text") output.write(piece.text, piece.origin);
      else if (piece.kind === "comment") output.copy(piece.start, piece.end);
      else if (piece.kind === "node") {
        copyWithEdits(piece.node, piece.start, piece.end);
        if (OPEN_ENDED.test(tailOf(piece.node).type)) output.endStatement();
      }
    }
  }

  copyWithEdits(snapshot.program, 0, source.length);
  const { lineBreak } = lines;
  for (const text of texts) output.write(lineBreak + safeText(text.trim()).replaceAll("\n", lineBreak) + lineBreak);
  for (const getter of getters) {
    output.write(lineBreak);
    writePieces(piecesOf(getter, changes.touched));
    output.write(lineBreak);
  }
  return output;
}

/** The statement that a statement ends with. */
function tailOf(node: t.Node): t.Node {
  if (node.type === "IfStatement") return tailOf(node.alternate ?? node.consequent);
  return /^(For\w*|While|With|Labeled)Statement$/.test(node.type) ? tailOf((node as t.WhileStatement).body) : node;
}
