export function createStyleSheet(text: string, name: string): CSSStyleSheet {
  // Some test environments have the class, but not this method.
  if (!globalThis.CSSStyleSheet?.prototype.replaceSync) {
    throw new TypeError(`Cannot import "${name}" as css: this host has no constructable CSSStyleSheet.`);
  }
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(text);
  return sheet;
}
