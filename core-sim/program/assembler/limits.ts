// Together these bound the time and memory that any source can take. docs/assembly.md states them.

/** Macro calls, repeats and included files within one another. */
export const DEEPEST_EXPANSION = 100;
/** Counted after macros and repeats are expanded. */
export const MOST_STATEMENTS = 1_000_000;
export const MOST_CHARACTERS = 32_000_000;
/** Instructions and data values. */
export const MOST_PIECES = 2_000_000;
export const MOST_ERRORS = 20;
/** Brackets, operators and symbols that stand for other expressions. */
export const DEEPEST_EXPRESSION = 200;
export const MOST_EVALUATION_STEPS = 30_000_000;
export const MOST_LAYOUT_PASSES = 50;
export const LARGEST_ALIGNMENT = 2 ** 24;
