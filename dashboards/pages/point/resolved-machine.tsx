import type { JSX } from 'preact';
import { Card, CsvButton } from '../../components/card.tsx';
import { useMeanings } from '../../components/glossary.ts';
import { axisTitle, formatValue } from '../../text/format.ts';
import type { PointProps } from './point-props.ts';

const TITLE = 'Resolved machine';

export function ResolvedMachine({ sweep, point }: PointProps): JSX.Element {
  const meanings = useMeanings();
  const rows = Object.entries(point.machine.parameters).map(([name, value]) => ({
    group: 'Other',
    ...meanings.parameter(name),
    name,
    value,
  }));
  const table = {
    header: ['parameter', 'value', 'unit'],
    rows: rows.map(({ name, value, unit }) => [name, value, unit]),
  };
  const chosen = { ...sweep.set, ...point.parameters };
  return (
    <Card
      wide
      title={TITLE}
      note="Every parameter as it was simulated. Those that the sweep names are marked."
      actions={<CsvButton title={TITLE} table={table} />}
    >
      <div class="parameter-groups">
        {[...new Set(rows.map(({ group }) => group))].map((group) => (
          <div>
            <h3>{group}</h3>
            <dl>
              {rows
                .filter((row) => row.group === group)
                .map((row) => (
                  <div title={row.meaning}>
                    <dt>{axisTitle(row)}</dt>
                    <dd class={Object.hasOwn(chosen, row.name) ? 'differs' : undefined}>{formatValue(row.value)}</dd>
                  </div>
                ))}
            </dl>
          </div>
        ))}
      </div>
    </Card>
  );
}
