// `demerara check` as a process of its own, so that the build does not keep the compiler's memory.
import { check } from "@demerara/typescript-plugin/check";

void Promise.resolve(check(process.argv.slice(2))).then((status) => (process.exitCode = status));
