import type { types as t } from "@babel/core";

/** Marks a call that a bundler may drop when its result is unused. */
export function pure<Call extends t.Expression>(call: Call): Call {
  call.leadingComments = [{ type: "CommentBlock", value: "#__PURE__" }];
  return call;
}
