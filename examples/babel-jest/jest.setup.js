import { temporalEquality } from "@demerara/helpers/testing";
import { expect } from "@jest/globals";

expect.addEqualityTesters([temporalEquality]);
