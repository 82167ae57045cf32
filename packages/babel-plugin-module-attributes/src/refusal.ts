import { describeError, type ErrorCode, type ErrorDetails } from "@demerara/syntax";

/** Why a data module cannot be had. It fails the build for a static import, and rejects for a dynamic one. */
export class Refusal extends Error {
  constructor(
    readonly code: ErrorCode,
    readonly details: ErrorDetails = {},
  ) {
    super(describeError(code, details));
  }
}
