import type { Hart } from '../../hart/hart.ts';
import { illegalInstruction } from '../../hart/trap.ts';
import { encoding, Opcode } from '../../isa/encoding.ts';
import type { RowBody } from '../../isa/instruction.ts';
import { datapathWidth } from '../../machine/datapath.ts';
import { type Accessed, offloaded } from '../offloaded.ts';
import { type MatrixMachine, MOST_PACKED_ROWS } from './parameters.ts';
import { Role } from './shapes.ts';
import { configuredStep, type Tile, tileAt } from './state.ts';

type Direction = 'load' | 'store';

/** Strides are in elements. */
interface Placement {
  readonly rowStride: number;
  readonly columnStride: number;
  readonly role: number;
}

/** The role has the top two bits, and the strides share the rest. */
function readPlacement(descriptor: bigint, xlen: number): Placement {
  const strideBits = xlen / 2 - 1;
  const field = (position: number, bits: number): number =>
    Number(BigInt.asUintN(bits, descriptor >> BigInt(position * strideBits)));
  return { rowStride: field(0, strideBits), columnStride: field(1, strideBits), role: field(2, 2) };
}

/** The longest runs that a tile has in memory: all of it, its rows, its columns or its elements. */
function runsOf({ rows, columns, bits }: Tile, { rowStride, columnStride }: Placement, base: number): Accessed {
  const size = bits / 8;
  const starts = (count: number, stride: number, from = base): number[] =>
    Array.from({ length: count }, (_, index) => from + index * stride * size);
  const lines = (count: number, stride: number, length: number): Accessed =>
    stride === length
      ? { addresses: [base], bytes: count * length * size }
      : { addresses: starts(count, stride), bytes: length * size };
  if (columnStride === 1) return lines(rows, rowStride, columns);
  if (rowStride === 1) return lines(columns, columnStride, rows);
  return { addresses: starts(rows, rowStride).flatMap((row) => starts(columns, columnStride, row)), bytes: size };
}

function move(direction: Direction, tile: Tile, placement: Placement, base: number, { memory }: Hart): void {
  const { rowStride, columnStride } = placement;
  const size = tile.bits / 8;
  const together = columnStride === 1 ? tile.columns : 1;
  const registers = tile.bytes.byteOffset;
  for (let row = 0; row < tile.rows; row++) {
    for (let column = 0; column < tile.columns; column += together) {
      const inMemory = memory.locate(base + (row * rowStride + column * columnStride) * size, size, direction);
      const inTile = registers + (row * tile.pitch + column) * size;
      if (direction === 'load') memory.bytes.copyWithin(inTile, inMemory, inMemory + together * size);
      else memory.bytes.copyWithin(inMemory, inTile, inTile + together * size);
    }
  }
}

function portCycles(runs: number, bits: number, { memoryWidth, matrixLoadPath }: MatrixMachine): number {
  if (matrixLoadPath === 'rows') return runs * Math.ceil(bits / memoryWidth);
  return Math.ceil(runs * Math.max(bits / memoryWidth, 1 / MOST_PACKED_ROWS));
}

function tileAccess(name: string, direction: Direction, funct7: number): RowBody {
  const isLoad = direction === 'load';
  const field = isLoad ? 'rd' : 'rs3';
  return offloaded({
    name,
    syntax: `${isLoad ? 'vd' : 'vs3'}, (rs1), rs2`,
    match: encoding(Opcode.CUSTOM_0, 2, funct7),
    access: direction,
    facts: ['registers', 'runs', 'runBytes'],

    run(hart, instruction) {
      const step = configuredStep(hart, instruction);
      const placement = readPlacement(hart.x[instruction.rs2], hart.options.isa.xlen);
      if (placement.role > Role.C) throw illegalInstruction(`${name} needs a role of 0, 1 or 2, for A, B or C`);
      const tile = tileAt(instruction[field], placement.role, step, hart);
      const base = hart.toAddress(hart.x[instruction.rs1]);
      const accessed = runsOf(tile, placement, base);
      for (const address of accessed.addresses) hart.memory.locate(address, accessed.bytes, direction);
      if (isLoad) tile.bytes.fill(0);
      move(direction, tile, placement, base, hart);
      return { accessed, registers: tile.registers, runs: accessed.addresses.length, runBytes: accessed.bytes };
    },

    work({ registers, runs, runBytes }, instruction, machine: MatrixMachine) {
      const bits = 8 * runs * runBytes;
      const tile = [{ first: instruction[field], count: registers, passes: bits / (registers * machine.vlen) }];
      return {
        unit: direction,
        cycles: Math.max(portCycles(runs, 8 * runBytes, machine), Math.ceil(bits / datapathWidth(machine))),
        latency: isLoad ? machine.vectorLoadLatency : 1,
        reads: isLoad ? [] : tile,
        writes: isLoad ? tile : [],
      };
    },

    counts: ({ runs, runBytes }) => ({
      vectorMemoryBytes: runs * runBytes,
      [isLoad ? 'vectorRegisterWriteBytes' : 'vectorRegisterReadBytes']: runs * runBytes,
    }),
  });
}

export const tileAccesses: readonly RowBody[] = [tileAccess('vmlt', 'load', 0), tileAccess('vmst', 'store', 1)];
