const TEMPORARY_NAME = /^[\da-f-]{36}\.tmp$/;
const ABANDONED_AFTER_MS = 24 * 60 * 60 * 1000;
const RETRY_DELAYS_MS = [5, 10, 20, 40, 80, 160, 320, 640, 1000, 1000, 1000, 1000];

// Asked for at run time, so that a browser bundle has no import of Node's modules.
export const fs = (): typeof import("node:fs/promises") => process.getBuiltinModule("fs/promises");
export const path = (): typeof import("node:path") => process.getBuiltinModule("path");

/** Replaces `file` in one step: at every moment, and after any crash, it has all the old content or all the new. */
export async function replaceFile(file: string, content: Uint8Array[]): Promise<void> {
  const folder = path().dirname(file);
  await createFolder(folder);
  const temporary = path().join(folder, `${process.getBuiltinModule("crypto").randomUUID()}.tmp`);
  try {
    const handle = await fs().open(temporary, "wx");
    await fs()
      .writeFile(handle, content)
      .then(() => handle.sync())
      .finally(() => handle.close());
    await whenFree(() => fs().rename(temporary, file));
  } catch (error) {
    // A failure to tidy up must not hide the cause. The file is swept later.
    await fs()
      .rm(temporary, { force: true })
      .catch(() => {});
    throw error;
  }
  await flushFolder(folder);
}

export async function removeFiles(folder: string, names: string[]): Promise<void> {
  for (const name of names) await unlessMissing(whenFree(() => fs().unlink(path().join(folder, name))));
  await unlessMissing(flushFolder(folder));
}

/** Removes what killed writers left behind. A recent temporary file may be another process's work in hand. */
export async function removeAbandonedFiles(folder: string): Promise<void> {
  for (const name of await namesIn(folder, TEMPORARY_NAME)) {
    const status = await unlessMissing(whenFree(() => fs().stat(path().join(folder, name))));
    if (status && Date.now() - status.mtimeMs > ABANDONED_AFTER_MS) await removeFiles(folder, [name]);
  }
}

export async function namesIn(folder: string, pattern: RegExp): Promise<string[]> {
  return (await unlessMissing(fs().readdir(folder)))?.filter((name) => pattern.test(name)) ?? [];
}

/** Another process may remove a file at any moment, so a missing one is never an error. */
export async function unlessMissing<Result>(operation: Promise<Result>): Promise<Result | undefined> {
  try {
    return await operation;
  } catch (error) {
    if (Object(error).code === "ENOENT") return undefined;
    throw error;
  }
}

/** Windows, and its drives on other systems, refuse a file that a reader or a virus scanner has open for a moment. */
export async function whenFree<Result>(operation: () => Promise<Result>): Promise<Result> {
  for (const delay of RETRY_DELAYS_MS) {
    try {
      return await operation();
    } catch (error) {
      const { code } = Object(error);
      if (code !== "EPERM" && code !== "EBUSY" && !(code === "EACCES" && process.platform === "win32")) throw error;
      await process.getBuiltinModule("timers/promises").setTimeout(delay);
    }
  }
  return operation();
}

async function createFolder(folder: string): Promise<void> {
  const outermost = await fs().mkdir(folder, { recursive: true });
  if (outermost === undefined) return;
  for (let made = folder; made.length >= outermost.length; made = path().dirname(made)) {
    await flushFolder(path().dirname(made));
  }
}

/** A new, renamed or removed name is on the disk only once its folder is. Windows cannot flush a folder. */
async function flushFolder(folder: string): Promise<void> {
  if (process.platform === "win32") return;
  const handle = await fs().open(folder, "r");
  await handle.sync().finally(() => handle.close());
}
