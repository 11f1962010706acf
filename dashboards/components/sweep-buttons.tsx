import type { JSX } from 'preact';
import type { SweepStatus } from '../../orchestrator/api/schemas/sweeps.ts';
import { request } from '../api/client.ts';
import type { Action } from '../api/use-action.ts';
import { isUnderWay } from '../api/use-progress.ts';

interface SweepButtonsProps {
  readonly sweep: SweepStatus;
  readonly action: Action;
  readonly isQuiet?: boolean;
  readonly onCancelled?: () => void;
  readonly onDeleted: () => void;
}

/** Cancel while a sweep is under way, and delete once it is not. */
export function SweepButtons({ sweep, action, isQuiet, onCancelled, onDeleted }: SweepButtonsProps): JSX.Element {
  const path = `/sweeps/${sweep.id}`;
  const cancel = (): void => action.start(() => request(`${path}/cancel`, { method: 'POST' }).then(onCancelled));
  function remove(): void {
    if (!confirm(`Delete ${sweep.name}? Its results stay in the store for other sweeps to reuse.`)) return;
    action.start(() => request(path, { method: 'DELETE' }).then(onDeleted));
  }
  const [label, onClick] = isUnderWay(sweep) ? ['Cancel', cancel] : ['Delete', remove];
  return (
    <button
      key={label}
      class={isQuiet ? 'quiet' : undefined}
      aria-label={`${label} ${sweep.name}`}
      disabled={action.isBusy}
      onClick={onClick}
    >
      {label}
    </button>
  );
}
