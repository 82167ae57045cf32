import { temporalEquality } from "@demerara/helpers/testing";

expect.addEqualityTesters([temporalEquality]);
