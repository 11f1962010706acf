import type { JSX } from 'preact';
import type { Settings } from '../../../orchestrator/api/schemas/common.ts';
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
  /** The design's values, once the server has found it. */
  readonly parameters?: Settings;
}

const NAMED_DESIGNS = ['best', 'baseline'];

function DesignPicker({
  sweep,
  side,
  sides,
  parameters,
}: SidePickerProps & { readonly sweep: SweepDetail }): JSX.Element {
  const design = sides[`${side}Design`] ?? '';
  const choose = (value: string): void => changeQuery({ ...sides, [`${side}Design`]: value });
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
      {NAMED_DESIGNS.map((name) => (
        <button class="quiet" aria-pressed={design === name} onClick={() => choose(name)}>
          The {name}
        </button>
      ))}
    </div>
  );
}

export function SidePicker(props: SidePickerProps): JSX.Element {
  const { side, sides, sweeps, parameters } = props;
  const { data: sweep, isStale } = useData<SweepDetail>(`/sweeps/${encodeURIComponent(sides[side])}`);
  const hasDesign = sides[`${side}Design`] !== undefined;
  const choices = sweeps.map(({ id, name, startedAt }) => [id, `${name} (${formatMoment(startedAt)})`] as const);
  const chooseSweep = (id: string): void =>
    changeQuery({ ...sides, [side]: id, [`${side}Design`]: hasDesign ? 'best' : undefined });
  const machines = sweep?.machines.filter(({ name }) => (parameters?.machine ?? name) === name);
  return (
    <Card
      title={side === 'left' ? 'Left: the baseline here' : 'Right'}
      actions={sweep && <a href={sweepHref(sweep.id)}>Open the sweep</a>}
      controls={!snapshot && <Select label="Sweep" value={sweep?.id ?? ''} choices={choices} onChange={chooseSweep} />}
    >
      {snapshot ? (
        <Chips settings={parameters ?? {}} />
      ) : (
        sweep && !isStale && hasDesign && <DesignPicker {...props} sweep={sweep} />
      )}
      {machines?.map((machine) => (
        <p>
          <MachineLabel machine={machine} />
        </p>
      ))}
    </Card>
  );
}
