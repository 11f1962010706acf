// A run's costs, for people.
import type { Breakdown } from '../../core-sim/cost/cost-model.ts';
import type { DetailedEstimates } from '../../core-sim/cost/estimates.ts';
import { formatCount, formatShare } from './format.ts';
import { formatTable } from './table.ts';

const PREFIXES = ['p', 'n', 'u', 'm', '', 'k', 'M', 'G', 'T'];
const LARGEST_PARTS = 3;

/** Three digits with the prefix that suits them, such as "4.43 uJ". */
export function formatMeasure(amount: number, unit: string): string {
  const rounded = Number(amount.toPrecision(3));
  const unprefixed = PREFIXES.indexOf('');
  const wanted = rounded === 0 ? unprefixed : unprefixed + Math.floor(Math.log10(rounded) / 3);
  const position = Math.min(Math.max(wanted, 0), PREFIXES.length - 1);
  return `${Number((rounded / 1000 ** (position - unprefixed)).toPrecision(3))} ${PREFIXES[position]}${unit}`;
}

export function formatArea(area: number): string {
  return `${area < 100 ? area.toFixed(1) : formatCount(Math.round(area))} kGE`;
}

const largestFirst = (parts: Breakdown['parts']): [string, number][] =>
  Object.entries(parts).sort(([, a], [, b]) => b - a);

function largestParts(parts: Breakdown['parts'], total: number): string {
  return largestFirst(parts)
    .slice(0, LARGEST_PARTS)
    .map(([name, amount]) => `${name} ${formatShare(amount, total)}`)
    .join(', ');
}

export function describeEstimates(estimates: DetailedEstimates, clockMHz: number): string[] {
  const { costs, area, areaParts, time, energy, energyParts, power, operationsPerJoule } = estimates;
  const rows = [
    ['area', formatArea(area), largestParts(areaParts, area)],
    ['energy', formatMeasure(energy, 'J'), largestParts(energyParts, energy)],
    ['time', formatMeasure(time, 's')],
    ['power', formatMeasure(power, 'W')],
    ...(operationsPerJoule === undefined ? [] : [['efficiency', formatMeasure(operationsPerJoule, 'op/J')]]),
  ];
  return [`estimates, at ${clockMHz} MHz with the ${costs} coefficients`, ...formatTable(rows, { indent: 2 })];
}

/** Every part, with area beside energy. */
export function describeParts({ area, areaParts, energy, energyParts }: DetailedEstimates): string[] {
  const [areas, energies] = [largestFirst(areaParts), largestFirst(energyParts)];
  const cells = (part: [string, number] | undefined, total: number, format: (amount: number) => string): string[] =>
    part ? [part[0], format(part[1]), formatShare(part[1], total)] : ['', '', ''];
  const rows = Array.from({ length: Math.max(areas.length, energies.length) }, (_, row) => [
    ...cells(areas.at(row), area, formatArea),
    '',
    ...cells(energies.at(row), energy, (amount) => formatMeasure(amount, 'J')),
  ]);
  return ['estimated area and energy by part', ...formatTable(rows, { alignRight: [1, 2, 5, 6], indent: 2 })];
}
