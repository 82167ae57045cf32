/**
 * The rest parameters of an overload that applies only if `Test` is true. A test on a type parameter stays open, and
 * the next overload is taken: so generic code gets a plain type, where a conditional one would fit nothing.
 */
export type When<Test> = [Test] extends [true] ? [] : [unmet: never];

export type Is<Type, Wider> = [Type] extends [Wider] ? true : false;

export type IsAny<Type> = 0 extends 1 & Type ? true : false;

/** It stays open for a type parameter. */
export type IsKnown<Type> = Type extends unknown ? true : false;

export type Nullish = null | undefined;

/** What the translation uses where TypeScript has already reported an error, or nothing is known. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Unchecked = any;
