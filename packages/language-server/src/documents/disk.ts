import fs from "node:fs";

/** Changes when the file does. Undefined if it is gone. */
export function stampOf(file: string): string | undefined {
  try {
    const { mtimeMs, ctimeMs, size } = fs.statSync(file);
    return `${mtimeMs} ${ctimeMs} ${size}`;
  } catch {
    return undefined;
  }
}

/** As an editor shows it, with no byte order mark. Undefined if it cannot be read, which TypeScript reports. */
export function textOf(file: string): string | undefined {
  try {
    return new TextDecoder().decode(fs.readFileSync(file));
  } catch {
    return undefined;
  }
}
