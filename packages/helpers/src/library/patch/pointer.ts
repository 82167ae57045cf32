/** The JSON Pointer to `key` in the container at `pointer`. */
export function pointerTo(pointer: string, key: string): string {
  return `${pointer}/${/[~/]/.test(key) ? key.replaceAll("~", "~0").replaceAll("/", "~1") : key}`;
}

/** The keys that a JSON Pointer names, or nothing if it is not one. */
export function keysOf(pointer: string): string[] | undefined {
  if (/^[^/]|~(?![01])/.test(pointer)) return undefined;
  return pointer
    .split("/")
    .slice(1)
    .map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
}
