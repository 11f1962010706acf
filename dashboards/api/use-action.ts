import { useState } from 'preact/hooks';

export interface Action {
  readonly isBusy: boolean;
  /** Why the last attempt failed. */
  readonly error?: string;
  readonly start: (work: () => Promise<unknown>) => void;
}

/** Follows something that a user set going, such as a submission. */
export function useAction(): Action {
  const [state, setState] = useState<Omit<Action, 'start'>>({ isBusy: false });
  function start(work: () => Promise<unknown>): void {
    setState({ isBusy: true });
    work().then(
      () => setState({ isBusy: false }),
      (error: Error) => setState({ isBusy: false, error: error.message }),
    );
  }
  return { ...state, start };
}
