export function sourceMapComment(url: string): string {
  return `\n//# sourceMappingURL=${url}\n`;
}

export function inlineSourceMap(map: object): string {
  return sourceMapComment(`data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString("base64")}`);
}
