declare module "@babel/code-frame" {
  interface Position {
    line: number;
    column: number;
  }
  export function codeFrameColumns(source: string, range: { start: Position; end?: Position }): string;
}
