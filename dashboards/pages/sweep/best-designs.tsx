import type { JSX } from 'preact';
import type { ScoredDesign } from '../../../orchestrator/api/schemas/aggregates.ts';
import { Card, CsvButton } from '../../components/card.tsx';
import { Link } from '../../components/labels.tsx';
import { ScrollingTable } from '../../components/plain-table.tsx';
import { changeQuery } from '../../navigation/address.ts';
import { designsHref } from '../../navigation/links.ts';
import { axisTitle, benchmarkName, formatCount, formatList, formatSpeedup, formatValue } from '../../text/format.ts';
import { type SectionProps, variedAxes } from './view.ts';

const TITLE = 'Best designs';
const FEW = 5;
const MOST_KERNELS = 12;

function fastestOn({ fastest }: ScoredDesign, benchmark: number): ScoredDesign['fastest'][number] | undefined {
  return fastest.find((point) => point.benchmark === benchmark);
}

export function BestDesigns({ sweep, summary, query }: SectionProps): JSX.Element | null {
  const { best, baseline, scored } = summary;
  if (best.length < 2) return null;
  const axes = variedAxes(sweep);
  const benchmarks = [...new Set(best.flatMap(({ fastest }) => fastest.map(({ benchmark }) => benchmark)))].sort(
    (a, b) => a - b,
  );
  const shown = benchmarks.slice(0, MOST_KERNELS);
  const nameOf = (benchmark: number): string => benchmarkName(sweep.benchmarks[benchmark]);
  const unscored = benchmarks.filter((benchmark) => !scored.includes(benchmark)).map(nameOf);
  const showsAll = query.best !== undefined;
  const table = {
    header: ['rank', 'score', ...axes.map(({ name }) => name), ...benchmarks.map(nameOf)],
    rows: best.map((design, at) => [
      at + 1,
      design.score,
      ...axes.map(({ name }) => design.parameters[name]),
      ...benchmarks.map((benchmark) => fastestOn(design, benchmark)?.speedup),
    ]),
  };
  const actions = (
    <>
      {best.length > FEW && (
        <button class="quiet" onClick={() => changeQuery({ best: showsAll ? undefined : 'all' })}>
          Show {showsAll ? FEW : best.length}
        </button>
      )}
      <CsvButton title={TITLE} table={table} />
    </>
  );
  const note = [
    "A score is the geometric mean of a design's fastest variant on each kernel. Of equal designs, the leaner ranks first.",
    unscored.length > 0 ? `It leaves out ${formatList(unscored)}, which not every design ran.` : '',
    shown.length < benchmarks.length ? 'The CSV has every kernel.' : '',
  ];
  return (
    <Card wide title={TITLE} note={note.join(' ')} actions={actions}>
      <ScrollingTable>
        <thead>
          <tr>
            <th>Rank</th>
            <th>Score</th>
            {axes.map((axis) => (
              <th class="number">{axisTitle(axis)}</th>
            ))}
            {shown.map((benchmark) => (
              <th class="number">{nameOf(benchmark)}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {best.slice(0, showsAll ? undefined : FEW).map((design, at) => (
            <tr>
              <td>{at + 1}</td>
              <td>
                <span class="meter-row">
                  <Link href={designsHref(sweep.id, baseline.design, design.index)} title="Compare with the baseline">
                    <b>{formatSpeedup(design.score)}</b>
                  </Link>
                  <span class="meter">
                    <span style={{ width: `${(100 * design.score) / best[0].score}%` }} />
                  </span>
                </span>
              </td>
              {axes.map(({ name }) => (
                <td class="number">
                  <span
                    class={design.parameters[name] === best[0].parameters[name] ? undefined : 'differs'}
                    title="Marked where it differs from the best"
                  >
                    {formatValue(design.parameters[name])}
                  </span>
                </td>
              ))}
              {shown.map((benchmark) => {
                const point = fastestOn(design, benchmark);
                return (
                  <td class="number">
                    <span class="muted">{point?.variant ?? '–'}</span> {point && formatSpeedup(point.speedup)}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <td>Baseline</td>
            <td>{formatSpeedup(1)}</td>
            {axes.map(({ name }) => (
              <td class="number">{formatValue(baseline.parameters[name])}</td>
            ))}
            {shown.map((benchmark) => (
              <td class="number">{formatCount(baseline.points[benchmark].cycles ?? 0)} cycles</td>
            ))}
          </tr>
        </tfoot>
      </ScrollingTable>
    </Card>
  );
}
