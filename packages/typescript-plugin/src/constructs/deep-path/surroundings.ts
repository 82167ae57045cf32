import type { Container } from "./container.js";
import type { Step } from "./entries.js";
import type { PathMember } from "./members.js";

/** A step on the way to an entry's last, with the container that it is taken from. */
export interface Taken {
  member: PathMember;
  step: Step;
  from?: Container;
}

/** What the entries in one pair of braces must know of the code around them. */
export interface Surroundings {
  isRecord: boolean;
  /** Whether a step that is missing is created, as in a literal with no spread. */
  createsSteps: boolean;
  /** What an update or a merge copies. */
  base?: Container;
  /** The steps that lead to a merge. */
  outer?: Taken[];
}
