import type { Prices } from '../cost/cost-model.ts';
import type { Features } from '../cost/hardware.ts';
import type { Extension } from '../isa/extensions.ts';
import type { RowBody } from '../isa/instruction.ts';
import type { Csr } from '../isa/scalar/csrs.ts';
import type { KernelVariant } from '../kernels/kernel.ts';
import type { ParameterTable } from '../machine/parameter.ts';
import type { Machine } from '../machine/parameters.ts';
import * as registered from './registry.ts';

/** All that a folder adds to the simulator: see docs/extensions.md. `Own` is a machine with its parameters. */
export interface CustomExtension<Own extends Machine = Machine> {
  /** The extensions that it brings along. */
  readonly implies: readonly Extension[];
  readonly instructions: readonly RowBody[];
  /** By the names that assembly knows them by. */
  readonly csrs?: Readonly<Record<string, Csr & { readonly number: number }>>;
  readonly parameters?: ParameterTable;
  /** Each is one more pipe of the vector unit, and a stall cause of the same name, with this meaning. */
  readonly units?: Readonly<Record<string, string>>;
  /** The names that its instructions add to a result's `counters`. */
  readonly counters?: readonly string[];
  /** By the kernel's name. Each variant is named after the extension, and its source is `<kernel>.s` in the folder. */
  readonly variants: Readonly<Record<string, Omit<KernelVariant, 'name' | 'source'>>>;
  /** How many registers of its own timing must follow. */
  registers?(machine: Own): number;
  /** Its parts, in gate equivalents. */
  area?(machine: Own, price: Prices, features: Features): Readonly<Record<string, number>>;
  whyUnbuildable?(machine: Own): string | undefined;
}

export type CustomExtensionName = keyof typeof registered;

export type NamedExtension = CustomExtension & { readonly name: CustomExtensionName };

export const customExtensions = Object.entries<CustomExtension>(registered)
  .sort(([one], [other]) => (one < other ? -1 : 1))
  .map(([name, extension]): NamedExtension => ({ name: name as CustomExtensionName, ...extension }));

export const customCsrs = customExtensions.flatMap(({ name: extension, csrs = {} }) =>
  Object.entries(csrs).map(([name, csr]) => ({ ...csr, name, extension })),
);

export const customUnitMeanings: Readonly<Record<string, string>> = Object.fromEntries(
  customExtensions.flatMap(({ units = {} }) => Object.entries(units)),
);

export const customUnits = Object.keys(customUnitMeanings);

/** A table for each extension that has parameters, by its name. */
export const customParameters: Readonly<Record<string, ParameterTable>> = Object.fromEntries(
  customExtensions.flatMap(({ name: extension, parameters }) => {
    const rows = Object.entries(parameters ?? {}).map(([name, row]) => [name, { ...row, extension }]);
    return rows.length > 0 ? [[extension, Object.fromEntries(rows)]] : [];
  }),
);
