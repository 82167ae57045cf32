import { definePlugin, placeAt } from "@demerara/lowering";
import type { NegatedInExpression } from "@demerara/syntax";

const HELPERS = { "!in": "notIn", "!instanceof": "notInstanceof" };

export = definePlugin("negatedIn", ["optimize"], ({ types: t }, { optimize }) => ({
  expression(node: NegatedInExpression, { file }) {
    const { operator, left, right } = node;
    // A private name is not a value, so it cannot be passed to a helper.
    if (optimize === "size" && left.type !== "PrivateName") {
      return t.callExpression(file.helper("@demerara/helpers/operators", HELPERS[operator], node), [left, right]);
    }
    const test = t.binaryExpression(operator === "!in" ? "in" : "instanceof", left, right);
    return t.unaryExpression("!", placeAt(test, node));
  },
}));
