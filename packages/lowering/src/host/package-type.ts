import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

/** The `type` in the package.json nearest to a file, found as Node finds it. */
export function packageType(filename: string): string | undefined {
  for (
    let inner = filename, folder = dirname(inner);
    filename && folder !== inner;
    inner = folder, folder = dirname(inner)
  ) {
    if (basename(folder) === "node_modules") break;
    try {
      return (JSON.parse(readFileSync(join(folder, "package.json"), "utf8").trimStart()) as { type?: string }).type;
    } catch (error) {
      // A package.json that does not parse is the host's to report.
      if ((error as Error).name === "SyntaxError") break;
    }
  }
  return undefined;
}
