import type { JSX } from 'preact';
import type { Settings } from '../../../orchestrator/api/schemas/common.ts';
import type { DesignComparison } from '../../../orchestrator/api/schemas/comparisons.ts';
import type { SweepDetail, SweepStatus } from '../../../orchestrator/api/schemas/sweeps.ts';
import { snapshot } from '../../api/snapshot.ts';
import { useData } from '../../api/use-data.ts';
import { Card } from '../../components/card.tsx';
import { Chips, MachineLabel } from '../../components/labels.tsx';
import { Select } from '../../components/select.tsx';
import { changeQuery } from '../../navigation/address.ts';
import { sweepHref } from '../../navigation/links.ts';
import { axisTitle, formatMoment, formatValue } from '../../text/format.ts';
import { labelsOf, variedAxes } from '../sweep/view.ts';

export const SIDES = ['left', 'right'] as const;

export type Side = (typeof SIDES)[number];

/** The page's parameters, which are also the API's. Sweeps are compared if no design is named. */
export type Sides = Readonly<Record<Side, string> & Partial<Record<`${Side}Design`, string>>>;

export interface ComparedProps {
  readonly sides: Sides;
  readonly sweeps: readonly SweepStatus[];
}

interface SidePickerProps extends ComparedProps {
  readonly side: Side;
  /** The design that the server last found. */
  readonly found?: DesignComparison[Side];
}

const NAMED_DESIGNS = ['best', 'baseline'];

interface DesignPickerProps {
  readonly sweep: SweepDetail;
  readonly design: string;
  readonly parameters?: Settings;
  readonly choose: (design: string) => void;
}

function DesignPicker({ sweep, design, parameters, choose }: DesignPickerProps): JSX.Element {
  // Values that make no design stay in the URL, so that the user can pass through them on the way to one that does.
  const written = design.split(/,(?=\w+=)/).flatMap((pair) => (pair.includes('=') ? [pair.split(/=(.*)/s, 2)] : []));
  const values: Settings = { ...(parameters ?? sweep.baseline.parameters), ...Object.fromEntries(written) };
  const spell = (settings: Settings): string =>
    Object.entries(settings)
      .map(([name, value]) => `${name}=${formatValue(value)}`)
      .join(',');
  return (
    <div class="controls">
      {variedAxes(sweep).map((axis) => (
        <Select
          label={axisTitle(axis)}
          value={formatValue(values[axis.name])}
          choices={labelsOf(axis)}
          onChange={(value) => choose(spell({ ...values, [axis.name]: value }))}
        />
      ))}
    </div>
  );
}

export function SidePicker({ side, sides, sweeps, found }: SidePickerProps): JSX.Element {
  const { data: sweep, isStale } = useData<SweepDetail>(`/sweeps/${encodeURIComponent(sides[side])}`);
  const design = sides[`${side}Design`];
  const parameters = found && found.sweep.id === sweep?.id ? found.parameters : undefined;
  const choices = sweeps.map(({ id, name, startedAt }) => [id, `${name} (${formatMoment(startedAt)})`] as const);
  const chooseSweep = (id: string): void => changeQuery({ ...sides, [side]: id, [`${side}Design`]: design && 'best' });
  const choose = (value: string): void => changeQuery({ ...sides, [`${side}Design`]: value });
  const machines = sweep?.machines.filter(({ name }) => (parameters?.machine ?? name) === name);
  const controls = (
    <>
      <Select label="Sweep" value={sweep?.id ?? ''} choices={choices} onChange={chooseSweep} />
      <span>
        {design &&
          NAMED_DESIGNS.map((name) => (
            <button class="quiet" aria-pressed={design === name} onClick={() => choose(name)}>
              Its {name}
            </button>
          ))}
      </span>
    </>
  );
  return (
    <Card
      title={side === 'left' ? 'Left, which speedups are measured from' : 'Right'}
      actions={sweep && <a href={sweepHref(sweep.id)}>Open the sweep</a>}
      controls={!snapshot && controls}
    >
      {snapshot && <Chips settings={parameters ?? {}} />}
      {!snapshot && sweep && !isStale && design && <DesignPicker {...{ sweep, design, parameters, choose }} />}
      {machines?.map((machine) => (
        <p>
          <MachineLabel machine={machine} />
        </p>
      ))}
    </Card>
  );
}
