// Giving up is part of translating: what is not proved right is tried another way, or left to the interpreter.

/** There is only one, since making an error takes longer than translating an instruction. */
const UNTRANSLATABLE = new Error('this cannot be translated');

export function untranslatable(): never {
  throw UNTRANSLATABLE;
}

/** What `translate` gives, or undefined if it gives up. */
export function attempt<Result>(translate: () => Result): Result | undefined {
  try {
    return translate();
  } catch (error) {
    if (error === UNTRANSLATABLE) return undefined;
    throw error;
  }
}

/** What `translate` gives for the first of the ways that works. */
export function firstThatWorks<Way, Result>(ways: readonly Way[], translate: (way: Way) => Result): Result {
  for (const way of ways) {
    const result = attempt(() => translate(way));
    if (result !== undefined) return result;
  }
  return untranslatable();
}
