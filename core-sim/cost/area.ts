import { customExtensionsOf } from '../machine/custom-hardware.ts';
import type { Machine } from '../machine/parameters.ts';
import { ownAreas } from '../own-instructions/costs.ts';
import type { Settings } from '../setting.ts';
import { type Breakdown, breakdownOf, type CostModel, type Prices, pricesOf } from './cost-model.ts';
import { addedParts, hardwareOf, type PartTable } from './hardware.ts';
import { outOfOrderArea } from './out-of-order-area.ts';
import { scalarArea } from './scalar-area.ts';
import { vectorArea } from './vector-area.ts';

const ADDRESS_BITS = 32;
/** Valid and dirty. */
const STATE_BITS = 2;

function cacheArea(cache: 'icache' | 'dcache' | 'l2', machine: Machine, misses: number, price: Prices): number {
  const [size, ways, line] = [machine[`${cache}Size`], machine[`${cache}Ways`], machine[`${cache}Line`]];
  if (size === 0) return 0;
  const tagBits = ADDRESS_BITS - Math.log2(size / ways) + STATE_BITS + Math.log2(ways);
  const storage = (8 * size + (size / line) * tagBits) * price('sramBit');
  const refill = misses * price('missEntry') + 8 * machine.refillWidth * price('refillBit');
  return price('cacheControl') + storage + ways * price('cacheWay') + refill;
}

const memoryArea: PartTable = {
  instructionCache: ({ machine }, price) => cacheArea('icache', machine, 1, price),
  dataCache: ({ machine }, price) => cacheArea('dcache', machine, machine.dcacheMisses, price),
  l2Cache: ({ machine }, price) => cacheArea('l2', machine, machine.l2Misses, price),
  prefetcher: ({ machine }, price) => (machine.dcacheSize > 0 ? machine.prefetchStreams * price('prefetchStream') : 0),
  // Each word of a bank can go to any scalar port, or to the vector unit.
  memoryBanks: ({ machine }, price) =>
    machine.memoryBanks *
    (price('bankControl') + (machine.bankWidth / 4) * (machine.memoryUnits + 1) * price('crossbarPoint')),
};

const withoutVectors = Object.entries({ ...scalarArea, ...memoryArea });
const withVectors = Object.entries({ ...scalarArea, ...vectorArea, ...memoryArea });
const outOfOrder = Object.entries(outOfOrderArea);

export const builtInAreaParts: readonly string[] = [...withVectors, ...outOfOrder].map(([name]) => name);

/** An estimate in kGE, thousands of two-input NAND gates. It needs no simulation. */
export function areaOf(machine: Machine, model: CostModel): Breakdown {
  const hardware = hardwareOf(machine);
  const price = pricesOf(model.area);
  const values: Settings = machine;
  const inOrder = hardware.pipes.length > 0 ? withVectors : withoutVectors;
  const builtIn = (machine.outOfOrder ? [...inOrder, ...outOfOrder] : inOrder).map(
    ([name, area]) => [name, area(hardware, price)] as const,
  );
  const added = addedParts(hardware, model).map(
    ([name, { area, per }]) => [name, per.reduce((all, parameter) => all * Number(values[parameter]), area)] as const,
  );
  const custom = customExtensionsOf(machine).flatMap((extension) =>
    Object.entries(extension.area?.(machine, price, hardware) ?? {}),
  );
  return breakdownOf([...builtIn, ...custom, ...ownAreas(hardware), ...added], 1e-3);
}
