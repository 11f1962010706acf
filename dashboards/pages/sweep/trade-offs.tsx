import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Front, Objective } from '../../../orchestrator/api/schemas/fronts.ts';
import { snapshot } from '../../api/snapshot.ts';
import { ChartCard } from '../../charts/chart-card.tsx';
import { Notice } from '../../components/notices.tsx';
import { Select } from '../../components/select.tsx';
import { changeQuery } from '../../navigation/address.ts';
import { countOf, formatCount, formatList } from '../../text/format.ts';
import { BestWithin } from './best-within.tsx';
import { frontFigure } from './front-figure.ts';
import { Importance } from './importance.tsx';
import { objectiveNames } from './objectives.ts';
import { chosen, type SectionProps, useAggregate } from './view.ts';

const SAMPLE = 1500;
/** A chart needs two. */
const FEWEST_OBJECTIVES = 2;

function objectivesIn({ sweep, query }: SectionProps): Objective[] {
  const asked = (query.objectives ?? sweep.search?.objectives ?? []).flatMap((name) =>
    objectiveNames.filter((known) => known === name),
  );
  const defaults: Objective[] = asked.length === 0 ? ['cycles', 'area'] : ['area', 'cycles'];
  return [...new Set([...asked, ...defaults])].slice(0, Math.max(asked.length, FEWEST_OBJECTIVES));
}

function ObjectiveBoxes({ picked }: { readonly picked: readonly Objective[] }): JSX.Element {
  const toggle = (name: Objective): void =>
    changeQuery({ objectives: picked.includes(name) ? picked.filter((each) => each !== name) : [...picked, name] });
  return (
    <span class="select boxes" role="group" aria-label="Objectives">
      <span>Objectives</span>
      {objectiveNames.map((name) => (
        <label>
          <input
            type="checkbox"
            checked={picked.includes(name)}
            disabled={picked.includes(name) && picked.length === FEWEST_OBJECTIVES}
            onChange={() => toggle(name)}
          />
          {name}
        </label>
      ))}
    </span>
  );
}

function ConstraintForm({ where }: { readonly where: string }): JSX.Element {
  return (
    <form
      class="select"
      onSubmit={(event) => {
        event.preventDefault();
        changeQuery({ where: event.currentTarget.querySelector('input')!.value.trim() });
      }}
    >
      <span>Constraints</span>
      <input key={where} aria-label="Constraints" defaultValue={where} placeholder="area < 500" size={24} />
      <button>Apply</button>
    </form>
  );
}

function describeFront({ objectives, counts, designs, others, scored }: Front): string {
  const some = designs.length + others.length < counts.compared ? ' A sample of the designs is drawn.' : '';
  const kernels =
    scored.length > 1 ? ` Figures are geometric means over ${countOf(scored.length, 'kernel')}, with any weights.` : '';
  const feasible = counts.feasible < counts.compared ? ' that meet the constraints' : '';
  return `The front of ${formatList(objectives)} has ${formatCount(counts.front)} of the ${countOf(counts.feasible, 'design')}${feasible}.${kernels}${some}`;
}

function TradeOffCards(props: SectionProps): JSX.Element {
  const { sweep, query } = props;
  const picked = objectivesIn(props);
  const loaded = useAggregate<Front>(props, 'front', { objectives: picked, where: query.where, sample: SAMPLE });
  const { data: front } = loaded;
  const names = front?.objectives ?? picked;
  const up = chosen(query, 'up', names);
  const rest = names.filter((name) => name !== up);
  const across = chosen(query, 'across', rest);
  const hasDesigns = front !== undefined && front.designs.length > 0;
  const figure = useMemo(() => (hasDesigns ? frontFigure(props, front, across, up) : undefined), [front, across, up]);
  const controls = (
    <>
      {!snapshot && <ObjectiveBoxes picked={picked} />}
      {!snapshot && <ConstraintForm where={(query.where ?? sweep.search?.constraints ?? []).join(' and ')} />}
      {names.length > FEWEST_OBJECTIVES && (
        <>
          <Select label="Up" value={up} choices={names} onChange={(name) => changeQuery({ up: name })} />
          <Select label="Across" value={across} choices={rest} onChange={(name) => changeQuery({ across: name })} />
        </>
      )}
    </>
  );
  return (
    <>
      <ChartCard
        wide
        title="Trade-offs"
        note={hasDesigns ? describeFront(front) : undefined}
        {...{ controls, figure, loaded }}
      >
        {front?.whyEmpty && <Notice>There is no front: {front.whyEmpty}.</Notice>}
      </ChartCard>
      {hasDesigns && (sweep.search || front.constraints.length > 0) && <BestWithin {...props} objective={names[0]} />}
      {front && front.importance.length > 0 && <Importance front={front} />}
    </>
  );
}

export function TradeOffs(props: SectionProps): JSX.Element | null {
  return props.summary.compared > 1 || props.sweep.search ? <TradeOffCards {...props} /> : null;
}
