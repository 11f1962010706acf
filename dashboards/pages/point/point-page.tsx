import type { ComponentType, JSX } from 'preact';
import type { PointDetail } from '../../../orchestrator/api/schemas/points.ts';
import type { SweepDetail } from '../../../orchestrator/api/schemas/sweeps.ts';
import { useData } from '../../api/use-data.ts';
import { Provenance } from '../../charts/chart-card.tsx';
import { Badge, Chips, Facts, MachineLabel } from '../../components/labels.tsx';
import { Notice, Problem, Waiting } from '../../components/notices.tsx';
import { PageHeading } from '../../components/page-heading.tsx';
import type { PageProps } from '../../navigation/address.ts';
import { designsHref, sweepHref } from '../../navigation/links.ts';
import { benchmarkName, formatSettings } from '../../text/format.ts';
import { describeMachines, viewIn } from '../sweep/view.ts';
import { Counters, InstructionMix, StallCauses, UnitUse } from './breakdowns.tsx';
import { AreaParts, EnergyParts, Estimates } from './costs.tsx';
import { Explanations } from './explanations.tsx';
import { Figures } from './figures.tsx';
import { ResolvedMachine } from './resolved-machine.tsx';
import type { PointProps } from './point-props.ts';
import { RooflineCard } from './roofline.tsx';
import { Output, Reproduce } from './texts.tsx';

/** In the page's order. One that has nothing to show gives null. */
const sections: readonly ComponentType<PointProps>[] = [
  Figures,
  Estimates,
  StallCauses,
  RooflineCard,
  Explanations,
  AreaParts,
  EnergyParts,
  InstructionMix,
  UnitUse,
  Counters,
  Reproduce,
  Output,
  ResolvedMachine,
];

export function PointPage({ parts, query }: PageProps): JSX.Element {
  const view = viewIn(query);
  const { data: sweep } = useData<SweepDetail>(`/sweeps/${parts.sweep}`);
  const { data: point, error } = useData<PointDetail>(`/sweeps/${parts.sweep}/points/${parts.point}`, view);
  if (!sweep || !point) return <Waiting error={error} />;

  const { baseline, machine, parameters, status, reason } = point;
  const title = `${benchmarkName(point)} ${point.variant}`;
  const comparison = point.design !== baseline.design && designsHref(sweep.id, baseline.design, point.design);
  return (
    <Provenance value={[`${title} on ${formatSettings(parameters) || machine.name}.`, describeMachines([machine])]}>
      <PageHeading
        title={title}
        above={<a href={sweepHref(sweep.id, view)}>← {sweep.name}</a>}
        beside={<Badge word={status} />}
      >
        {comparison && (
          <a class="button" href={comparison}>
            Compare with the baseline
          </a>
        )}
      </PageHeading>
      <Facts
        facts={{
          Machine: <MachineLabel machine={machine} />,
          Design: Object.keys(parameters).length > 0 && <Chips settings={parameters} against={baseline.parameters} />,
          Baseline: <Chips settings={{ ...baseline.parameters, variant: baseline.variant }} />,
        }}
      />
      {status === 'failed' && <Problem>{reason}</Problem>}
      {status === 'skipped' && <Notice>This point cannot be built: {reason}</Notice>}
      {status === 'pending' && <Notice>This point has not been simulated yet.</Notice>}
      <div class="cards">
        {sections.map((Section) => (
          <Section sweep={sweep} point={point} />
        ))}
      </div>
    </Provenance>
  );
}
