import type { ComponentChildren, JSX } from 'preact';
import type { StallBreakdown, Summary } from '../../../orchestrator/api/schemas/aggregates.ts';
import { isUnderWay } from '../../api/use-progress.ts';
import { Card } from '../../components/card.tsx';
import { useMeanings } from '../../components/glossary.ts';
import { Chips, Facts, Link } from '../../components/labels.tsx';
import { Empty } from '../../components/notices.tsx';
import { designsHref } from '../../navigation/links.ts';
import { benchmarkName, countOf, formatList, formatShare, formatSpeedup, formatValue } from '../../text/format.ts';
import { byStrength, strongestValue } from './strongest.ts';
import { type SectionProps, useAggregate } from './view.ts';

/** A change of less than this is called small. */
const SMALL_CHANGE = 0.05;
const MOST_NAMED = 3;

function whyNoAnswer({ sweep, summary }: SectionProps): string {
  if (isUnderWay(sweep))
    return 'The ranking appears once the baseline and the designs have results for the same kernels.';
  if (summary.baseline.points.every(({ cycles }) => !cycles))
    return 'The baseline has no result to compare with. The points below say why.';
  return summary.compared === 0
    ? 'No point in this view has a speedup.'
    : 'There is no kernel that all the designs ran. Filter by one kernel to rank them on it.';
}

function describeEffects({ effects }: Summary): { large: ComponentChildren; small: string } {
  const paired = byStrength(effects).flatMap((effect) => {
    const { value, overFirst } = strongestValue(effect);
    return overFirst ? { ...effect, value, speedup: overFirst.speedup } : [];
  });
  const large = paired.filter(({ speedup }) => Math.abs(speedup - 1) >= SMALL_CHANGE);
  const small = paired.filter((effect) => !large.includes(effect)).map(({ axis }) => axis);
  return {
    large:
      large.length > 0 &&
      large.slice(0, MOST_NAMED).map(({ axis, first, value, speedup }) => (
        <span>
          <b>{axis}</b> {formatValue(first)} → {formatValue(value)} gives <b>{formatSpeedup(speedup)}</b>
        </span>
      )),
    small: small.length > 0 ? `${formatList(small)}: under ${100 * SMALL_CHANGE}% on average` : '',
  };
}

/** The cause with the largest mean share of the best design's cycles, over the kernels. */
function Bottleneck(props: SectionProps): JSX.Element | null {
  const meanings = useMeanings();
  const rows = useAggregate<StallBreakdown>(props, 'stalls').data?.rows.filter(({ role }) => role === 'best') ?? [];
  const shares = new Map<string, number>();
  for (const { stalls, cycles } of rows) {
    for (const [cause, count] of Object.entries(stalls))
      shares.set(cause, (shares.get(cause) ?? 0) + count / cycles / rows.length);
  }
  const [largest] = [...shares].sort(([, left], [, right]) => right - left);
  if (!largest) return null;
  const [cause, share] = largest;
  return (
    <span>
      <b>{cause}</b>, {formatShare(share)} of its cycles{rows.length > 1 && ' on average'}.{' '}
      <span class="muted">{meanings.cause(cause)}</span>
    </span>
  );
}

function describeLead({ best: [best, next] }: Summary): string | undefined {
  if (!next) return undefined;
  const lead = best.score / next.score - 1;
  return lead < 1e-9
    ? 'It ties with the next; of equal designs, the leanest ranks first'
    : `${formatShare(lead)} faster than the next`;
}

export function Answer(props: SectionProps): JSX.Element {
  const { sweep, summary } = props;
  const { baseline, compared, scored } = summary;
  const [best] = summary.best;
  if (!best) {
    return (
      <Empty title={isUnderWay(sweep) ? 'Waiting for results' : 'No design can be ranked'}>
        <p>{whyNoAnswer(props)}</p>
      </Empty>
    );
  }
  const { large, small } = describeEffects(summary);
  const kernels =
    scored.length === 1
      ? `on ${benchmarkName(sweep.benchmarks[scored[0]])}`
      : `as the geometric mean of ${countOf(scored.length, 'kernel')}`;
  const own = baseline.score ?? 1;
  const href = best.index === baseline.design ? undefined : designsHref(sweep.id, baseline.design, best.index);
  return (
    <Card
      title={
        compared > 1 ? `Best of ${countOf(compared, 'design')}${isUnderWay(sweep) ? ' so far' : ''}` : 'The only design'
      }
      actions={href && <Link href={href}>Compare with the baseline</Link>}
    >
      <p class="headline">
        <strong>{formatSpeedup(best.score)}</strong> <span>the baseline's speed, {kernels}</span>
      </p>
      <Chips settings={best.parameters} against={baseline.parameters} />
      <Facts
        facts={{
          Lead: describeLead(summary),
          'Comes from': Math.abs(own - 1) > 1e-9 && (
            <span>
              <b>{formatSpeedup(own)}</b> from the variants on the baseline's machine, times{' '}
              <b>{formatSpeedup(best.score / own)}</b> from the design
            </span>
          ),
          'Matters most': large,
          'Matters little': small,
          'Spends most on': <Bottleneck {...props} />,
        }}
      />
    </Card>
  );
}
