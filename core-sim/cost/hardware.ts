import type { Extension } from '../isa/extensions.ts';
import { hasVectors, parseIsa } from '../isa/isa-string.ts';
import type { Machine } from '../machine/parameters.ts';
import { parseVectorPipes, type VectorUnit } from '../machine/vector-pipes.ts';
import type { AddedPart, CostModel, Prices } from './cost-model.ts';

/** What a machine's ISA and pipes ask to be built. A width is 0 where there is no such hardware. */
export interface Features {
  readonly extensions: ReadonlySet<Extension>;
  readonly xlen: number;
  readonly floatBits: number;
  readonly elementBits: number;
  readonly floatElementBits: number;
  readonly pipes: readonly (readonly VectorUnit[])[];
}

export interface Hardware extends Features {
  readonly machine: Machine;
}

/** The amounts of named parts. */
export type PartTable = Readonly<Record<string, (hardware: Hardware, price: Prices) => number>>;

function featuresOf({ isa: isaName, vectorPipes }: Machine): Features {
  const isa = parseIsa(isaName);
  const { extensions, xlen } = isa;
  const widest = (for64: Extension, for32: Extension): number =>
    extensions.has(for64) ? 64 : extensions.has(for32) ? 32 : 0;
  return {
    extensions,
    xlen,
    floatBits: widest('d', 'f'),
    elementBits: widest('zve64x', 'zve32x'),
    floatElementBits: widest('zve64d', 'zve32f'),
    pipes: hasVectors(isa) ? parseVectorPipes(vectorPipes) : [],
  };
}

/** A search asks about a million designs, nearly all with the ISA and pipes of the one before. */
let latest: { readonly machine: Machine; readonly features: Features } | undefined;

export function hardwareOf(machine: Machine): Hardware {
  if (latest?.machine.isa !== machine.isa || latest.machine.vectorPipes !== machine.vectorPipes)
    latest = { machine, features: featuresOf(machine) };
  return { ...latest.features, machine };
}

/** Those that this hardware has. */
export function addedParts({ extensions }: Hardware, { parts }: CostModel): [string, AddedPart][] {
  return Object.entries(parts).filter(([, { extension }]) => extension === undefined || extensions.has(extension));
}

/** One stored bit of a register file, with its share of the ports. */
export function registerBitArea(readPorts: number, writePorts: number, price: Prices): number {
  return price('registerBit') + readPorts * price('readPortBit') + writePorts * price('writePortBit');
}
