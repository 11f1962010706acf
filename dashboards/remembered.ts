// What this browser keeps between visits. Where it may keep nothing, that lasts until the page is closed.
const fallback = new Map<string, string>();

export function recall(name: string): string | undefined {
  try {
    return fallback.get(name) ?? localStorage.getItem(`rvsweep.${name}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(name: string, value: string): void {
  try {
    localStorage.setItem(`rvsweep.${name}`, value);
  } catch {
    fallback.set(name, value);
  }
}
