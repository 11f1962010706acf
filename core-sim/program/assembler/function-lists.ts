// The sections that list constructors and destructors. A number after the name is a priority.

export const FUNCTION_LISTS = ['init_array', 'fini_array'];

const LIST_NAME = new RegExp(`^\\.(${FUNCTION_LISTS.join('|')})(?:\\.(\\d{1,5}))?$`);
const LAST_PRIORITY = 100_000;

export const listOf = (sectionName: string): string | undefined => LIST_NAME.exec(sectionName)?.[1];

/** Keeps the parts of each list together, lowest priority number first. It is 0 for any other section. */
export function listRank(sectionName: string): number {
  const [, list, priority = LAST_PRIORITY] = LIST_NAME.exec(sectionName) ?? [];
  return list ? 2 * LAST_PRIORITY * (FUNCTION_LISTS.indexOf(list) + 1) + Number(priority) : 0;
}
