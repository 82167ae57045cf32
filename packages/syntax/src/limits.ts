// Babel's parser, traversal and generator all recurse. These keep the lowered code well inside Node's default stack.

/** How deep records, tuples and paths may stand inside each other. */
export const MAX_NESTING = 100;

/** How many steps a path may have. */
export const MAX_PATH_LENGTH = 128;
