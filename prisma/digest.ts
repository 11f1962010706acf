import { createHash } from 'node:crypto';

/** A 128-bit hash of `content`, spelt as the store's uuid columns spell it. */
export function digest(content: string | Uint8Array): string {
  const hex = createHash('sha256').update(content).digest('hex');
  return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-${hex.slice(12, 16)}-${hex.slice(16, 20)}-${hex.slice(20, 32)}`;
}

function sortKeys(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([left], [right]) => (left < right ? -1 : 1)));
}

/** The digest of plain data, whatever the order of its keys. */
export function digestData(data: unknown): string {
  return digest(JSON.stringify(data, sortKeys));
}
