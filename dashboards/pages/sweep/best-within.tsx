import type { JSX } from 'preact';
import type { Best, FrontDesign, Objective } from '../../../orchestrator/api/schemas/fronts.ts';
import { Card } from '../../components/card.tsx';
import { Chips, Facts, Link } from '../../components/labels.tsx';
import { designsHref } from '../../navigation/links.ts';
import { formatList, formatShare, formatSpeedup } from '../../text/format.ts';
import { objectiveNames, objectives } from './objectives.ts';
import { type SectionProps, useAggregate } from './view.ts';

interface BestWithinProps extends SectionProps {
  readonly objective: Objective;
}

function describeChange(name: Objective, from: FrontDesign, to: FrontDesign): string {
  const change = to.measures[name] / from.measures[name] - 1;
  return `${change < 0 ? '−' : '+'}${formatShare(Math.abs(change))} ${name}`;
}

function Step({
  sweep,
  best,
  step,
}: {
  readonly sweep: string;
  readonly best: Best;
  readonly step: FrontDesign;
}): JSX.Element {
  const { objective, design } = best;
  const changes = Object.entries(step.parameters).filter(([name, value]) => design.parameters[name] !== value);
  const prices = objectiveNames.filter(
    (name) => name !== objective && name !== 'time' && !(name === 'cycles' && objective === 'time'),
  );
  return (
    <span>
      <Link href={designsHref(sweep, design.index, step.index)} title="Compare with the best">
        <b>{describeChange(objective, design, step)}</b>
      </Link>{' '}
      for {formatList(prices.map((name) => describeChange(name, design, step)))}, at{' '}
      {objectives.area.format(step.measures.area)} <Chips settings={Object.fromEntries(changes)} />
    </span>
  );
}

export function BestWithin({ objective, ...props }: BestWithinProps): JSX.Element | null {
  const { sweep, summary, query } = props;
  const { data: best, isStale } = useAggregate<Best>(props, 'best', { objective, where: query.where });
  if (!best) return null;
  const { design, constraints, steps } = best;
  const [next, ...further] = steps.map((step) => <Step sweep={sweep.id} best={best} step={step} />);
  const href = designsHref(sweep.id, summary.baseline.design, design.index);
  const others = objectiveNames.filter((name) => name !== best.objective);
  return (
    <Card
      title={`Best in ${best.objective}${constraints.length > 0 ? ` with ${constraints.join(' and ')}` : ''}`}
      actions={href && <Link href={href}>Compare with the baseline</Link>}
      loaded={{ data: best, isStale }}
    >
      <p class="headline">
        <strong>{objectives[best.objective].format(design.measures[best.objective])}</strong>{' '}
        <span>{formatSpeedup(design.measures.speedup)} the baseline's speed</span>
      </p>
      <Chips settings={design.parameters} against={summary.baseline.parameters} />
      <Facts
        facts={{
          Estimates: others.map((name) => objectives[name].format(design.measures[name])).join(', '),
          'Next step up':
            next ??
            `None: no design ${sweep.search ? 'that the search simulated' : 'in view'} is better in ${best.objective}`,
          Further: further.length > 0 && further.map((step) => <div>{step}</div>),
        }}
      />
    </Card>
  );
}
