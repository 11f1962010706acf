// Judges the memory that a kernel leaves behind.
import type { Memory } from '../hart/memory.ts';
import { hex } from '../hart/trap.ts';
import type { Program } from '../program/program.ts';
import { decodeElements } from './element-types.ts';
import { byteCount, type Contents, type Layout, type OutputArray } from './kernel.ts';

/** The `scratch` macro's labels begin so. */
const SCRATCH_PREFIX = 'scratch_';

/** An array as it lies in memory. */
interface Area {
  readonly label: string;
  readonly start: number;
  readonly end: number;
  readonly mayChange: boolean;
}

function addressOf({ name, symbols }: Program, label: string): number {
  const symbol = symbols.get(label);
  if (!symbol) throw new Error(`${name} has no label ${label}`);
  return symbol.address;
}

function areasOf(program: Program, { inputs, outputs }: Layout): Area[] {
  const area = (label: string, bytes: number): Area => {
    const start = addressOf(program, label);
    return { label, start, end: start + bytes, mayChange: !(label in inputs) };
  };
  const scratch = [...program.symbols].filter(([label]) => label.startsWith(SCRATCH_PREFIX));
  return [
    ...Object.entries({ ...inputs, ...outputs }).map(([label, array]) => area(label, byteCount(array))),
    ...scratch.map(([label, { size }]) => area(label, size)),
  ];
}

function describeAddress(address: number, areas: readonly Area[]): string {
  const distanceTo = ({ start, end }: Area): number => Math.max(start - address, address - end + 1);
  const { label, start, end } = areas.reduce((best, area) => (distanceTo(area) < distanceTo(best) ? area : best));
  if (address < start) return `before ${label} (${label}-${start - address})`;
  return `${address < end ? 'in the input' : 'past the end of'} ${label} (${label}+${address - start})`;
}

/** The first change to the program's memory that is neither in an output nor in scratch space. */
export function findStrayWrite(program: Program, layout: Layout, memory: Memory): string | undefined {
  const areas = areasOf(program, layout);
  const changeable = areas.filter(({ mayChange }) => mayChange).sort((a, b) => a.start - b.start);
  for (const { address: start, bytes } of program.segments) {
    const end = start + bytes.length;
    let from = start;
    for (const next of [...changeable.filter((area) => area.start >= start && area.start < end), { start: end, end }]) {
      const before = bytes.subarray(from - start, next.start - start);
      const after = memory.slice(from, before.length, 'load');
      if (Buffer.compare(before, after) !== 0) {
        const address = from + before.findIndex((byte, offset) => byte !== after[offset]);
        return `stray write to ${hex(address)}, ${describeAddress(address, areas)}`;
      }
      from = next.end;
    }
  }
  return undefined;
}

function subscripts(index: number, { shape }: OutputArray): string {
  let text = '';
  for (const length of shape.toReversed()) {
    text = `[${index % length}]${text}`;
    index = Math.floor(index / length);
  }
  return text;
}

/** The first element of the outputs that differs from `expected` by more than their tolerance. */
export function findWrongElement(
  program: Program,
  { outputs }: Layout,
  expected: Contents,
  memory: Memory,
): string | undefined {
  for (const [label, array] of Object.entries(outputs)) {
    const { type, tolerance = 0 } = array;
    const found = decodeElements(type, memory.slice(addressOf(program, label), byteCount(array), 'load'));
    const wanted = expected[label];
    for (let index = 0; index < found.length; index++) {
      // Written this way round, a NaN is wrong.
      if (Math.abs(found[index] - wanted[index]) <= tolerance) continue;
      const margin = tolerance > 0 ? ` to within ${tolerance.toPrecision(2)}` : '';
      return `${label}${subscripts(index, array)} should be ${wanted[index]}${margin}, but is ${found[index]}`;
    }
  }
  return undefined;
}
