// The state that a vector instruction starts from: a header of 64-bit words, then all 32 vector registers.
import { writeInteger } from '../../../core-sim/hart/memory.ts';
import type { Instruction } from '../../../core-sim/isa/instruction.ts';
import { type RegisterGroup, registerGroups } from '../../../core-sim/isa/vector/register-groups.ts';
import { decodeVtype, vlmaxOf } from '../../../core-sim/isa/vector/vtype.ts';
import type { EdgeValues } from '../../support/edge-values.ts';

/** `a0` is an offset from the memory under test if the instruction is a load or a store. */
export const INPUT_WORDS = ['vtype', 'avl', 'a0', 'a1', 'fa0', 'fcsr', 'vcsr', 'vstart'] as const;
export const HEADER_BYTES = 8 * INPUT_WORDS.length;

type Header = Record<(typeof INPUT_WORDS)[number], bigint | number>;

/** Drawing each element afresh would take longer than running it, so registers are random slices of these pools. */
const POOL_BYTES = 1 << 15;
const [ROUNDING_MODES, FRM_SHIFT, VXRM_SHIFT] = [5, 5, 1];

export class VectorInputs {
  private readonly values: EdgeValues;
  private readonly xlen: number;
  private readonly vlenb: number;
  private readonly pools = new Map<string, Uint8Array>();

  constructor(values: EdgeValues, xlen: number, vlen: number) {
    this.values = values;
    this.xlen = xlen;
    this.vlenb = vlen / 8;
  }

  /** The size of the registers, and so of the memory that loads and stores work on. */
  get registerBytes(): number {
    return 32 * this.vlenb;
  }

  draw(instruction: Instruction, vtype: number): Uint8Array {
    const { values } = this;
    const { sew } = decodeVtype(vtype);
    const vlmax = vlmaxOf(decodeVtype(vtype), 8 * this.vlenb);
    const vl = values.below(12) === 0 ? 0 : values.pick([vlmax, Math.max(1, vlmax - 1), 1 + values.below(vlmax)]);
    const input = new Uint8Array(HEADER_BYTES + this.registerBytes);
    const registers = input.subarray(HEADER_BYTES);
    this.fillRegisters(registers, instruction, vtype);

    const isMemory = instruction.row.semantics.kind === 'vectorMemory';
    const header: Header = {
      vtype,
      avl: vl,
      a0: values.pick([values.integer(sew), values.integer(this.xlen), values.below(vlmax + 2)]),
      a1: 0,
      fa0: this.floatRegister(Math.max(sew, 16)),
      fcsr: values.below(ROUNDING_MODES) << FRM_SHIFT,
      vcsr: values.below(4) << VXRM_SHIFT,
      vstart: 0,
      ...(isMemory && this.placeInMemory(registers, instruction, vtype, vl)),
    };
    new BigInt64Array(input.buffer, 0, INPUT_WORDS.length).set(INPUT_WORDS.map((word) => BigInt(header[word])));
    return input;
  }

  /** Now and then not boxed. */
  private floatRegister(bits: number): bigint {
    const { values } = this;
    return ((values.below(10) === 0 ? values.bits(64) : -1n) << BigInt(bits)) | values.float(bits);
  }

  private slice(kind: string, bits: number, bytes: number, next: () => bigint): Uint8Array {
    let pool = this.pools.get(`${kind}${bits}`);
    if (!pool) {
      this.pools.set(`${kind}${bits}`, (pool = new Uint8Array(POOL_BYTES)));
      const view = new DataView(pool.buffer);
      for (let position = 0; position < POOL_BYTES; position += bits / 8)
        writeInteger(view, position, bits / 8, next());
    }
    const start = 8 * this.values.below((POOL_BYTES - bytes) / 8);
    return pool.subarray(start, start + bytes);
  }

  private contentsOf({ holds, elementBits: bits, registers }: RegisterGroup, isFloat: boolean): Uint8Array {
    const { values } = this;
    const bytes = registers * this.vlenb;
    if (holds === 'mask')
      return this.slice('mask', 64, bytes, () => values.pick([0n, -1n, values.bits(64), values.integer(64)]));
    if (!isFloat) return this.slice('integer', bits, bytes, () => values.integer(bits));
    // One NaN would hide all else in a sum, and the flags of one edge value those of the rest.
    if (values.below(2) === 0) return this.slice('float', bits, bytes, () => values.float(bits));
    return this.slice(
      'near one',
      bits,
      bytes,
      () => (values.bits(1) << BigInt(bits - 1)) | (1n << BigInt(bits - 2)) | values.bits(bits - 8),
    );
  }

  private fillRegisters(registers: Uint8Array, instruction: Instruction, vtype: number): void {
    const { values, vlenb } = this;
    const { row } = instruction;
    const groups = registerGroups(instruction, decodeVtype(vtype));
    registers.set(this.slice('uniform', 64, registers.length, () => values.bits(64)));
    for (const name of ['vd', 'vs1', 'vs2'] as const) {
      const [shape, group] = [row.vector?.[name], groups[name]];
      if (!shape || !group) continue;
      registers.set(this.contentsOf(group, 'float' in shape), group.first * vlenb);
    }
    if (row.timing === 'vectorGather' && groups.vs1 && values.below(4) > 0) {
      const limit = vlmaxOf(decodeVtype(vtype), 8 * vlenb) + 2;
      this.setElements(registers, groups.vs1, limit - 2, () => values.below(limit));
    }
  }

  private setElements(registers: Uint8Array, group: RegisterGroup, count: number, next: () => number): void {
    const view = new DataView(registers.buffer, registers.byteOffset + group.first * this.vlenb);
    const bytes = group.elementBits / 8;
    for (let index = 0; index < count; index++) writeInteger(view, index * bytes, bytes, BigInt(next()));
  }

  /** A base, stride and offsets that keep every access inside the memory under test, at any alignment. */
  private placeInMemory(registers: Uint8Array, instruction: Instruction, vtype: number, vl: number): Partial<Header> {
    const { values } = this;
    const { vd, vs3, vs2: offsets } = registerGroups(instruction, decodeVtype(vtype));
    const { holds, fields = 1, elementBits = 8 } = vd ?? vs3 ?? {};
    const segmentBytes = fields * Math.ceil(elementBits / 8);
    const middle = this.registerBytes / 2;
    const reach = Math.floor(middle - Math.max(segmentBytes, 8) - 8);

    if (offsets) {
      const lowest = offsets.elementBits >= this.xlen ? -reach : 0;
      const range = Math.min(reach - lowest, 2 ** offsets.elementBits);
      this.setElements(registers, offsets, vl, () => lowest + values.below(range));
    }
    const longestStride = Math.floor(reach / Math.max(vl, 1));
    const bodyLength = holds === 'elements' ? vl : holds === 'mask' ? Math.ceil(vl / 8) : this.vlenb / 8;
    return {
      a0: middle + values.below(8),
      a1:
        values.pick([1, -1]) * values.pick([0, Math.min(segmentBytes, longestStride), values.below(longestStride + 1)]),
      vstart: bodyLength > 0 && values.below(4) === 0 ? values.below(bodyLength) : 0,
    };
  }
}
