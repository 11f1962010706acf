import { type Diagnostic, formatDiagnostic, InputError, type Place } from '../../core-sim/input-error.ts';

const MOST_REPORTED = 20;

export function mistakeAt(place: Place, message: string): InputError {
  return new InputError({ ...place, message });
}

/** Gathers the mistakes in a user's files, so that one run reports several. */
export class Mistakes {
  /** By their text: a mistake behind an alias is met once for each use. */
  private readonly found = new Map<string, Diagnostic>();

  /** How many were met so far, repeats included. */
  count = 0;

  add(place: Place, message: string): void {
    this.count++;
    const diagnostic = { ...place, message };
    this.found.set(formatDiagnostic(diagnostic), diagnostic);
    if (this.found.size >= MOST_REPORTED) throw new TooManyMistakes(this.inOrder());
  }

  /** What `read` returns, or undefined if it throws an InputError. A message with no line of its own gets `place`. */
  attempt<Value>(place: Place, read: () => Value): Value | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof InputError) || error instanceof TooManyMistakes) throw error;
      for (const diagnostic of error.diagnostics) {
        if (diagnostic.line === undefined) this.add(place, formatDiagnostic(diagnostic));
        else this.add(diagnostic, diagnostic.message);
      }
      return undefined;
    }
  }

  /** Reads each item, and leaves out those that are mistaken. */
  attemptEach<Item extends { readonly place: Place }, Value>(
    items: readonly Item[],
    read: (item: Item) => Value | undefined,
  ): Value[] {
    return items.map((item) => this.attempt(item.place, () => read(item))).filter((value) => value !== undefined);
  }

  /** What `read` returns, if nothing is mistaken up to its end. Otherwise throws all that was found. */
  settle<Value>(place: Place, read: () => Value): Value {
    const value = this.attempt(place, read);
    if (this.found.size > 0) throw new InputError(this.inOrder());
    return value as Value;
  }

  private inOrder(): Diagnostic[] {
    const found = [...this.found.values()];
    const files = found.map(({ file }) => file);
    return found.sort(
      (a, b) =>
        files.indexOf(a.file) - files.indexOf(b.file) ||
        (a.line ?? 0) - (b.line ?? 0) ||
        (a.column ?? 0) - (b.column ?? 0),
    );
  }
}

/** Ends the reading: nobody corrects more than a screenful at once. */
class TooManyMistakes extends InputError {
  constructor(diagnostics: readonly Diagnostic[]) {
    super([...diagnostics, { message: `stopped after ${MOST_REPORTED} mistakes` }]);
  }
}
