import type { JSX } from 'preact';
import type { SweepStatus } from '../../orchestrator/api/schemas/sweeps.ts';
import { formatCount } from '../text/format.ts';
import { Badge } from './labels.tsx';

type Counts = SweepStatus['counts'];

/** Such as "40 simulated, 8 reused, 2 skipped". */
export function describeCounts({ simulated, reused, skipped, failed, pending }: Counts): string {
  const present = Object.entries({ simulated, reused, skipped, failed, pending }).filter(([, count]) => count > 0);
  return present.map(([what, count]) => `${formatCount(count)} ${what}`).join(', ');
}

export function ProgressBar({ counts }: { readonly counts: Counts }): JSX.Element {
  const { total, pending, simulated, reused, skipped, failed } = counts;
  return (
    <div
      class="progress"
      role="progressbar"
      aria-label="Points"
      aria-valuemax={total}
      aria-valuenow={total - pending}
      aria-valuetext={describeCounts(counts)}
    >
      {Object.entries({ done: simulated + reused, skipped, failed }).map(([status, count]) => (
        <span class={status} style={{ width: `${(100 * count) / total}%` }} />
      ))}
    </div>
  );
}

export function StateBadges({ sweep: { state, counts } }: { readonly sweep: SweepStatus }): JSX.Element {
  return (
    <span class="chips">
      <Badge word={state} />
      {counts.failed > 0 && <span class="badge failed">{formatCount(counts.failed)} failed</span>}
    </span>
  );
}
