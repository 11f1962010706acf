import type { JSX } from 'preact';
import type { SweepComparison } from '../../../orchestrator/api/schemas/comparisons.ts';
import { useData } from '../../api/use-data.ts';
import { Card, CsvButton } from '../../components/card.tsx';
import { Problem } from '../../components/notices.tsx';
import { ScrollingTable } from '../../components/plain-table.tsx';
import { hrefOf } from '../../navigation/address.ts';
import { benchmarkName, formatCount, formatSettings, formatSpeedup } from '../../text/format.ts';
import { Change, DifferencesCard } from './differences.tsx';
import { type ComparedProps, SidePicker, SIDES } from './side-picker.tsx';

const TITLE = 'Points that both have';
const HEADER = ['Kernel', 'Variant', 'Speedup', 'Least', 'Most', 'Points', 'Faster', 'Slower'];

function Matches({
  comparison: { left, right, kernels, variants, pinned },
}: {
  readonly comparison: SweepComparison;
}): JSX.Element {
  const rows = kernels.map((each) => [
    benchmarkName(each),
    each.variant,
    each.speedup,
    each.least,
    each.most,
    each.pairs,
    each.faster,
    each.slower,
  ]);
  const pins = formatSettings(pinned);
  const actions = (
    <>
      <a href={hrefOf('/compare', { left: left.id, right: right.id, leftDesign: 'best', rightDesign: 'best' })}>
        Compare their best designs
      </a>
      <CsvButton title={TITLE} table={{ header: HEADER, rows }} />
    </>
  );
  const note = `The right's speedup over the left, as the geometric mean over points with the same axis values.${pins && ` Axes that only one has are fixed at ${pins}.`}`;
  return (
    <Card wide title={TITLE} note={note} actions={actions}>
      {kernels.length === 0 ? (
        <p class="nothing">The sweeps have no result in common.</p>
      ) : (
        <ScrollingTable>
          <thead>
            <tr>
              {HEADER.map((name, column) => (
                <th class={column > 1 ? 'number' : undefined}>{name}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {kernels.map((kernel) => (
              <tr>
                <td>{benchmarkName(kernel)}</td>
                <td>{kernel.variant}</td>
                <td class="number">
                  <Change speedup={kernel.speedup} />
                </td>
                {[
                  ...[kernel.least, kernel.most].map(formatSpeedup),
                  ...[kernel.pairs, kernel.faster, kernel.slower].map(formatCount),
                ].map((text) => (
                  <td class="number">{text}</td>
                ))}
              </tr>
            ))}
          </tbody>
          <tfoot>
            {variants.map(({ variant, speedup }) => (
              <tr>
                <td>Geometric mean</td>
                <td>{variant}</td>
                <td class="number">
                  <Change speedup={speedup} />
                </td>
                <td colSpan={HEADER.length - 3} />
              </tr>
            ))}
          </tfoot>
        </ScrollingTable>
      )}
    </Card>
  );
}

export function SweepsCompared(props: ComparedProps): JSX.Element {
  const { data, error, isStale } = useData<SweepComparison>('/compare/sweeps', props.sides);
  return (
    <div class="cards" aria-busy={isStale}>
      {SIDES.map((side) => (
        <SidePicker {...props} side={side} />
      ))}
      {error && <Problem>{error}</Problem>}
      {data && <DifferencesCard wide rows={data.settings} />}
      {data && <Matches comparison={data} />}
    </div>
  );
}
