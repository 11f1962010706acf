// Users' names and programs' output must not move the cursor, recolour the screen or reorder what surrounds them.
const UNSAFE = /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;

/** The escape means the same character inside a JSON string, so JSON stays the same value. */
function escape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Text for one line of a terminal: every control and bidirectional character is spelled out. */
export function printable(text: string): string {
  return text.replace(UNSAFE, escape);
}

/** Like printable, but keeps line breaks and tabs. */
export function printableLines(text: string): string {
  return text.replace(UNSAFE, (character) => ('\n\t'.includes(character) ? character : escape(character)));
}
