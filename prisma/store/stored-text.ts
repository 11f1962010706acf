// Postgres refuses NUL in text, and UTF-8 cannot carry half of a surrogate pair. JSON's escapes keep both.

export function toStoredText(text: string): string {
  return JSON.stringify(text).slice(1, -1);
}

export function fromStoredText(stored: string): string {
  return JSON.parse(`"${stored}"`) as string;
}
