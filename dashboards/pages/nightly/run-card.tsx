import type { JSX } from 'preact';
import type { NightlyRun, NightlyRunDetail } from '../../../orchestrator/api/schemas/nightly.ts';
import { useData } from '../../api/use-data.ts';
import { Card } from '../../components/card.tsx';
import { Badge } from '../../components/labels.tsx';
import { Problem } from '../../components/notices.tsx';
import { ScrollingTable } from '../../components/plain-table.tsx';
import { sweepHref } from '../../navigation/links.ts';
import { benchmarkName, formatMoment } from '../../text/format.ts';
import { pointLabel } from './history-figure.ts';
import { stateOf, VERDICT_WORDS } from './verdict-words.ts';

const MOST_OF_A_VERDICT = 100;

function describeRun({ ranAt, description, comparedWith, counts }: NightlyRun): string {
  const reference = comparedWith && ('file' in comparedWith ? comparedWith.file : `run ${comparedWith.run}`);
  const isCut = comparedWith && Object.values({ ...counts, unchanged: 0 }).some((count) => count > MOST_OF_A_VERDICT);
  const cut = isCut ? ` Up to ${MOST_OF_A_VERDICT} points of each verdict are listed.` : '';
  return `${formatMoment(ranAt)}: ${description}${reference ? `, against ${reference}` : ''}.${cut}`;
}

function Findings({ points }: Pick<NightlyRunDetail, 'points'>): JSX.Element {
  return (
    <ScrollingTable isCapped>
      <thead>
        <tr>
          <th>Point</th>
          <th>Verdict</th>
          <th>Cycles</th>
          <th>Why</th>
        </tr>
      </thead>
      <tbody>
        {points.map((point) => (
          <tr>
            <td>
              <b>{benchmarkName(point)}</b> {pointLabel(point)}
            </td>
            <td>
              <Badge word={VERDICT_WORDS[point.verdict]} />
            </td>
            <td>{point.description}</td>
            <td class="wraps why">{point.explanation}</td>
          </tr>
        ))}
      </tbody>
    </ScrollingTable>
  );
}

export function RunCard({ id }: { readonly id: string }): JSX.Element {
  const loaded = useData<NightlyRunDetail>(`/nightly/runs/${encodeURIComponent(id)}`, { limit: MOST_OF_A_VERDICT });
  const run = loaded.data;
  return (
    <Card
      wide
      title={run ? `Run ${run.id} ${stateOf(run)}` : `Run ${id}`}
      note={run && describeRun(run)}
      actions={run?.sweep && <a href={sweepHref(run.sweep)}>Open its sweep</a>}
      loaded={loaded}
    >
      {run?.error && <Problem>{run.error}</Problem>}
      {run && run.points.length > 0 && <Findings points={run.points} />}
      {run?.advice && <p class="muted">{run.advice}</p>}
    </Card>
  );
}
