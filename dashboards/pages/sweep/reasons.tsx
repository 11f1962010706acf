import type { JSX } from 'preact';
import { Card, CsvButton } from '../../components/card.tsx';
import { Badge } from '../../components/labels.tsx';
import { ScrollingTable } from '../../components/plain-table.tsx';
import { benchmarkName, formatCount } from '../../text/format.ts';
import type { SectionProps } from './view.ts';

const TITLE = 'Points without a result';
const MOST_NAMED = 4;

export function Reasons({ sweep, summary }: SectionProps): JSX.Element | null {
  const reasons = summary.reasons.toSorted((left, right) => left.status.localeCompare(right.status));
  if (reasons.length === 0) return null;
  const kernelsOf = (benchmarks: readonly number[]): string =>
    benchmarks.length > MOST_NAMED
      ? `${benchmarks.length} kernels`
      : benchmarks.map((each) => benchmarkName(sweep.benchmarks[each])).join(', ');
  const header = ['Status', 'Points', 'Kernels', 'Reason'];
  const rows = reasons.map(
    ({ status, points, benchmarks, reason }) => [status, points, kernelsOf(benchmarks), reason] as const,
  );
  return (
    <Card
      wide
      title={TITLE}
      note="The commonest reasons. A skipped point cannot be built; a failed one faulted as it ran."
      actions={<CsvButton title={TITLE} table={{ header, rows }} />}
    >
      <ScrollingTable>
        <thead>
          <tr>
            {header.map((name) => (
              <th class={name === 'Points' ? 'number' : undefined}>{name}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([status, points, kernels, reason]) => (
            <tr>
              <td>
                <Badge word={status} />
              </td>
              <td class="number">{formatCount(points)}</td>
              <td>{kernels}</td>
              <td class="reason">{reason}</td>
            </tr>
          ))}
        </tbody>
      </ScrollingTable>
    </Card>
  );
}
