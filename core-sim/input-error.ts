/** A place in a user's file. Lines and columns count from 1. */
export interface Place {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
}

/** One mistake in a user's input. */
export interface Diagnostic extends Place {
  readonly message: string;
}

export function formatDiagnostic({ file, line, column, message }: Diagnostic): string {
  const place = [file, line, column].filter((part) => part !== undefined).join(':');
  return place ? `${place}: ${message}` : message;
}

/** Input that the user must correct. It is shown as its message, never as a stack trace. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
  readonly diagnostics: readonly Diagnostic[];

  constructor(problem: string | Diagnostic | readonly Diagnostic[]) {
    const diagnostics = typeof problem === 'string' ? [{ message: problem }] : [problem].flat();
    super(diagnostics.map(formatDiagnostic).join('\n'));
    this.diagnostics = diagnostics;
  }
}

/** What `work` gives, or the InputError that it throws. */
export function orMistake<Value>(work: () => Value): Value | InputError {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}
