import type { JSX } from 'preact';
import { snapshot } from '../../api/snapshot.ts';
import { Menu } from '../../components/menu.tsx';
import { Select } from '../../components/select.tsx';
import { changeQuery } from '../../navigation/address.ts';
import type { QueryInput } from '../../navigation/query.ts';
import { axisTitle, formatValue } from '../../text/format.ts';
import { labelsOf, type SectionProps, valuesFor, variantsOf, variedAxes, viewIn, withValues } from './view.ts';

type ViewBarProps = Pick<SectionProps, 'sweep' | 'query'>;

const MOST_NAMED = 2;

/** The table's page and the chosen design belong to the old view. */
export function changeView(changes: QueryInput): void {
  changeQuery({ ...changes, page: undefined, design: undefined });
}

interface FilterProps {
  readonly name: string;
  readonly values: readonly string[];
  /** With none, all are kept. */
  readonly kept?: readonly string[];
  readonly onChange: (kept: readonly string[]) => void;
}

function Filter({ name, values, kept = [], onChange }: FilterProps): JSX.Element | null {
  if (values.length < 2) return null;
  const toggle = (value: string): void => onChange(values.filter((each) => kept.includes(each) !== (each === value)));
  const summary = kept.length > MOST_NAMED ? `${kept.length} of ${values.length}` : kept.join(', ');
  return (
    <Menu label={summary ? `${name}: ${summary}` : name} isActive={kept.length > 0}>
      <fieldset>
        <legend>Keep only</legend>
        {values.map((value) => (
          <label>
            <input type="checkbox" checked={kept.includes(value)} onChange={() => toggle(value)} /> {value}
          </label>
        ))}
      </fieldset>
    </Menu>
  );
}

function BaselineMenu({ sweep, query }: ViewBarProps): JSX.Element {
  const variants = variantsOf(sweep);
  const rows = variedAxes(sweep).map((axis) => ({
    name: axis.name,
    title: axisTitle(axis),
    choices: labelsOf(axis),
    own: formatValue(sweep.baseline.parameters[axis.name]),
  }));
  const own = sweep.baseline.variant ?? "each kernel's first";
  if (variants.length > 1)
    rows.push({ name: 'variant', title: 'variant', choices: [...new Set([own, ...variants])], own });
  if (rows.length === 0) return <></>;
  return (
    <Menu label={query.baseline ? 'Baseline: changed' : 'Change baseline'} isActive={query.baseline !== undefined}>
      {rows.map((row) => (
        <Select
          label={row.title}
          choices={row.choices}
          value={valuesFor(row.name, query.baseline)[0] ?? row.own}
          onChange={(value) =>
            changeView({ baseline: withValues(row.name, value === row.own ? [] : [value], query.baseline) })
          }
        />
      ))}
    </Menu>
  );
}

export function ViewBar({ sweep, query }: ViewBarProps): JSX.Element | null {
  const kernels = [...new Set(sweep.benchmarks.map(({ kernel }) => kernel))];
  const [axes, variants] = [variedAxes(sweep), variantsOf(sweep)];
  const isChanged = Object.values(viewIn(query)).some(Boolean);
  if (snapshot || (axes.length === 0 && kernels.length < 2 && variants.length < 2 && !isChanged)) return null;
  return (
    <div class="view-bar" role="group" aria-label="Filters and baseline">
      <span class="muted">Filter</span>
      <Filter name="kernel" values={kernels} kept={query.kernel} onChange={(kernel) => changeView({ kernel })} />
      <Filter name="variant" values={variants} kept={query.variant} onChange={(variant) => changeView({ variant })} />
      {axes.map((axis) => (
        <Filter
          name={axis.name}
          values={labelsOf(axis)}
          kept={valuesFor(axis.name, query.axis)}
          onChange={(kept) => changeView({ axis: withValues(axis.name, kept, query.axis) })}
        />
      ))}
      <span class="spacer" />
      {isChanged && (
        <button class="quiet" onClick={() => changeView(viewIn({}))}>
          Reset
        </button>
      )}
      <BaselineMenu sweep={sweep} query={query} />
    </div>
  );
}
