import type { types as t } from "@babel/core";

const PRAGMA = /@(jest|vitest|flow|noflow|jsx|license|preserve|refresh|bun|ts-(no)?check)|^!|^\/ *<reference/;

/**
 * The comments before a file's first statement that are about the file, and so must stay first. Tools read pragmas
 * such as `@jest-environment` and `@flow` only from the top.
 */
export function headerOf(first: t.Statement): t.Comment[] {
  const comments = first.leadingComments ?? [];
  const isHeader = (comment: t.Comment, index: number): boolean =>
    PRAGMA.test(comment.value) ||
    (comment.loc?.end.line ?? 0) + 1 < ((comments[index + 1] ?? first).loc?.start.line ?? 0);
  return comments.slice(0, comments.findLastIndex(isHeader) + 1);
}

export function prepend({ body }: t.Program, statements: t.Statement[]): void {
  const [first] = body;
  const header = first ? headerOf(first) : [];
  if (header.length > 0) {
    first!.leadingComments = first!.leadingComments!.slice(header.length);
    statements[0]!.leadingComments = header;
  }
  body.unshift(...statements);
}

/** Puts statements between what opens the file, which is its imports and what was generated, and its own code. */
export function insertBeforeCode(program: t.Program, statements: t.Statement[]): void {
  const { body } = program;
  const index = body.findIndex(({ type, loc }) => loc && type !== "ImportDeclaration");
  if (index === 0) return prepend(program, statements);
  const at = index === -1 ? body.length : index;
  const [before, after] = [body[at - 1]!, body[at]];
  // A comment between two statements belongs to both, and would be printed with the first.
  before.trailingComments &&= before.trailingComments.filter((comment) => !after?.leadingComments?.includes(comment));
  program.body = [...body.slice(0, at), ...statements, ...body.slice(at)];
}
