import type { Place, Tab } from "../project.js";

/** The files to run, with each script compiled. The first is the entry. */
export type Program = readonly Tab[];

export interface Job {
  program: Program;
  /** The worker of `std:eval`, if the program names that module. */
  engine: string | undefined;
}

export type TokenKind = "plain" | "string" | "number" | "keyword" | "key" | "construct" | "faint";
export type Token = readonly [kind: TokenKind, text: string];

export type Level = "log" | "warn" | "error";

/** A value in the state before or after an update. An `old` one is only in the first. */
export interface SharingNode {
  key: string;
  label: string;
  status: "shared" | "copied" | "new" | "old";
  children: SharingNode[];
}

export interface Bar {
  label: string;
  value: number;
}

/** What a program shows in the console. A place is in compiled code. */
export type Output =
  | { kind: "print"; level: Level; tokens: Token[]; place?: Place }
  | { kind: "uncaught"; message: string; place?: Place }
  | { kind: "sharing"; before: SharingNode; after: SharingNode }
  | { kind: "chart"; title: string; unit: string; bars: Bar[] };

/** `evaluated` says that the entry has run to its end. Its timers may go on. */
export type Message = Output | { kind: "heartbeat" } | { kind: "evaluated" };

export const HEARTBEAT_MS = 250;
export const MAX_OUTPUTS = 1000;
