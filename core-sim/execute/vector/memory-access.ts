import { Control } from '../../hart/arena.ts';
import { copyElement, type Elements, WORD } from '../../hart/elements.ts';
import type { Memory } from '../../hart/memory.ts';
import { type VectorOperation, xRegister } from '../../isa/vector/operation.ts';
import type { Addressing, VectorSemantics } from '../../isa/vector/semantics.ts';
import type { Action } from '../actions.ts';

type MemorySemantics = Extract<VectorSemantics, { kind: 'vectorMemory' }>;

/** A load or store of segments. A segment is one element of each field, and a plain access has one field. */
class VectorAccess {
  private readonly operation: VectorOperation;
  private readonly memory: Memory;
  private readonly direction: MemorySemantics['direction'];
  private readonly addressing: Addressing;
  private readonly base: Elements;
  private readonly stride: Elements;
  private readonly fields: readonly Elements[];
  private readonly segmentBytes: number;

  constructor({ direction, addressing }: MemorySemantics, operation: VectorOperation, namedBits?: number) {
    const { hart, instruction, groups } = operation;
    const data = groups.vd ?? groups.vs3;
    this.operation = operation;
    this.memory = hart.memory;
    this.direction = direction;
    this.addressing = addressing;
    this.base = xRegister(hart, instruction.rs1);
    this.stride = xRegister(hart, instruction.rs2);
    this.fields = Array.from({ length: data?.fields ?? 1 }, (_, field) => operation.elementsOf(data, field, namedBits));
    this.segmentBytes = this.fields.length * this.fields[0].bytes;
  }

  run(): void {
    const { addressing, operation } = this;
    const { trace } = operation.hart;
    if (addressing === 'indexed') {
      for (let index = 0; index < operation.end; index++) trace.recordElementAddress(this.addressOf(index));
    } else {
      trace.record(this.base.low(0));
    }
    if (addressing === 'strided') trace.record(this.stride.low(0));
    if (!this.moveAsOneRun()) this.moveEachSegment();
    if (addressing === 'faultOnlyFirst') trace.record(operation.end);
  }

  private addressOf(index: number): number {
    const { addressing, stride, operation } = this;
    if (addressing === 'indexed') return this.basePlus(operation.vs2.low(index), operation.vs2.high(index));
    if (addressing === 'strided') return this.basePlus(index * stride.low(0), Math.imul(index, stride.high(0)));
    return this.basePlus(index * this.segmentBytes, 0);
  }

  /** Adds in two halves, so that the sum wraps at XLEN exactly, as a negative offset needs. */
  private basePlus(offsetLow: number, offsetHigh: number): number {
    const { base } = this;
    const low = base.low(0) + offsetLow;
    if (base.bytes === 4) return low >>> 0;
    return ((base.high(0) + offsetHigh + Math.floor(low / WORD)) >>> 0) * WORD + (low >>> 0);
  }

  /** The common case: consecutive elements, all active and all accessible. Says whether it applied. */
  private moveAsOneRun(): boolean {
    const { memory, fields, addressing } = this;
    const { start, end, isMasked } = this.operation;
    if (isMasked || fields.length > 1 || addressing === 'strided' || addressing === 'indexed') return false;
    if (start >= end) return true;
    const bytes = (end - start) * this.segmentBytes;
    const inMemory = memory.find(this.addressOf(start), bytes, this.direction);
    if (inMemory < 0) return false;
    const inRegisters = fields[0].positionOf(start);
    if (this.direction === 'load') memory.bytes.copyWithin(inRegisters, inMemory, inMemory + bytes);
    else memory.bytes.copyWithin(inMemory, inRegisters, inRegisters + bytes);
    return true;
  }

  private moveEachSegment(): void {
    const { operation, memory, fields, direction, segmentBytes } = this;
    const { view } = memory;
    const { bytes } = fields[0];
    for (let index = operation.start; index < operation.end; index++) {
      if (!operation.isActive(index)) continue;
      const inMemory = memory.find(this.addressOf(index), segmentBytes, direction);
      if (inMemory < 0) return this.fault(index);
      for (let field = 0; field < fields.length; field++) {
        if (direction === 'load') copyElement(view, fields[field].positionOf(index), inMemory + field * bytes, bytes);
        else copyElement(view, inMemory + field * bytes, fields[field].positionOf(index), bytes);
      }
    }
  }

  /** Shortens `vl` where a fault-only-first load may. Otherwise it traps, and `vstart` says where to resume. */
  private fault(index: number): void {
    const { operation } = this;
    const { control } = operation.hart;
    if (this.addressing === 'faultOnlyFirst' && index > 0) {
      control[Control.vl] = operation.end = index;
    } else {
      control[Control.vstart] = index;
      this.memory.locate(this.addressOf(index), this.segmentBytes, this.direction);
    }
  }
}

export function memoryBody(semantics: MemorySemantics, operation: VectorOperation): Action {
  const { vd, vs3 } = operation.instruction.row.vector ?? {};
  const data = vd ?? vs3;
  const access = new VectorAccess(semantics, operation, data?.holds === 'registers' ? data.namedBits : undefined);
  const { vlen } = operation.hart.options;
  return () => {
    if (data?.holds === 'mask') operation.end = Math.ceil(operation.end / 8);
    if (data?.holds === 'registers') operation.end = (data.registers * vlen) / (data.namedBits ?? 8);
    access.run();
  };
}
