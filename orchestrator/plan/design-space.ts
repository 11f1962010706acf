import { type Machine, parameterNamed } from '../../core-sim/machine/parameters.ts';
import { executionKey, resolveMachine } from '../../core-sim/machine/resolve.ts';
import type { Settings } from '../../core-sim/setting.ts';
import { valueIn } from '../machines/shorthands.ts';
import type { Design, Dimension, SweepFile } from '../sweep-file/sweep-file.ts';
import { axisNamesOf, type BaseLayers, describeAxis, onAxes } from './axes.ts';
import { type Axis, type BaseMachine, MACHINE_AXIS } from './plan.ts';
import { product, sizeOfProduct } from './product.ts';

/** Equal for designs with equal values, since every design lists its axes in the same order. */
export function designKey(design: Design): string {
  return JSON.stringify(design.parameters);
}

/** The design with these values. Other axes take their base's `firstValues`. */
export function designWith(bases: readonly BaseMachine[], firstValues: readonly Settings[], values: Settings): Design {
  const base = Math.max(
    0,
    bases.findIndex(({ name }) => name === values[MACHINE_AXIS]),
  );
  const all = { ...firstValues[base], ...values };
  const { [MACHINE_AXIS]: _label, ...settings } = all;
  return { parameters: all, base, machine: resolveMachine(...bases[base].layers, settings) };
}

/** The rows of a dimension that differ in their machine, or in an axis that `matters`. */
function distinctRows(rows: Dimension, matters: (axis: string) => boolean): Dimension {
  const seen = (row: Settings): string =>
    JSON.stringify(Object.entries(row).filter(([name]) => name === MACHINE_AXIS || matters(name)));
  return [...new Map(rows.map((row) => [seen(row), row])).values()];
}

/** The machines of a sweep. It holds none of the grid's: each is made when it is asked for. */
export class DesignSpace {
  readonly bases: readonly BaseMachine[];
  readonly axes: readonly Axis[];
  /** Before `where` and `exclude`. */
  readonly size: number;
  readonly included: readonly Design[];
  /** The values that the file gives the baseline. */
  readonly givenBaseline: Settings;
  /** For each base, the value that every axis has unless a point gives another. */
  readonly firstValues: readonly Settings[];
  private readonly dimensions: readonly Dimension[];
  private readonly layers: BaseLayers;

  constructor(sweep: SweepFile) {
    const machines = [...sweep.machines];
    this.dimensions = sweep.grid.value;
    this.layers = machines.map(([, { layers }]) => [...layers, sweep.set]);
    this.bases = machines.map(([name, { evidence }], base) => ({
      name,
      evidence,
      machine: resolveMachine(...this.layers[base]),
      layers: this.layers[base],
    }));

    const points = [...sweep.include, ...(sweep.baseline ? [sweep.baseline] : [])];
    const names = axisNamesOf(
      sweep,
      points.map(({ value }) => value),
      this.layers,
    );
    const given = points.map((point) => onAxes(point, names));
    this.firstValues = this.bases.map((_, base) => this.firstValuesOf(names, base));
    this.axes = names.map((name) => describeAxis(name, [...this.dimensions.flat(), ...this.firstValues, ...given]));
    this.included = given.slice(0, sweep.include.length).map((values) => this.design(values));
    this.givenBaseline = given[sweep.include.length] ?? {};
    this.size = sizeOfProduct(this.dimensions) + this.included.length;
  }

  /** The design with these values. Other axes take their first. */
  design(values: Settings): Design {
    return designWith(this.bases, this.firstValues, values);
  }

  *grid(): Generator<Design> {
    for (const values of product(this.dimensions)) yield this.design(values);
  }

  /** The design with the baseline's given values. An axis that goes together with one of them follows it. */
  statedBaseline(): Design {
    const given = this.givenBaseline;
    const agrees = (row: Settings): boolean =>
      Object.keys(row).every((name) => (given[name] ?? row[name]) === row[name]);
    return this.design(Object.assign({}, ...this.dimensions.map((rows) => rows.find(agrees)), given));
  }

  /** A design for each choice of machine and of the axes that `matter`, and then the single points. */
  *differingIn(matters: (axis: string) => boolean): Generator<Design> {
    for (const values of product(this.dimensions.map((rows) => distinctRows(rows, matters)))) yield this.design(values);
    yield* this.included;
    yield this.statedBaseline();
  }

  /** One machine for each way in which the designs can execute a program. There are few, however large the grid. */
  executions(): Machine[] {
    const designs = [...this.differingIn((axis) => parameterNamed(axis).affects === 'execution')];
    return [...new Map(designs.map(({ machine }) => [executionKey(machine), machine])).values()];
  }

  private firstValuesOf(names: readonly string[], base: number): Settings {
    const first: Settings = Object.assign({}, ...this.dimensions.map((rows) => rows[0]), {
      [MACHINE_AXIS]: this.bases[base].name,
    });
    return Object.fromEntries(names.map((name) => [name, first[name] ?? valueIn(this.layers[base], name)]));
  }
}
