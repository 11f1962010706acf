import { Control } from '../../hart/arena.ts';
import { copyElement, type Elements, WORD } from '../../hart/elements.ts';
import type { Memory } from '../../hart/memory.ts';
import { type VectorOperation, xRegister } from '../../isa/vector/operation.ts';
import type { Addressing, VectorSemantics } from '../../isa/vector/semantics.ts';
import type { Action } from '../actions.ts';

type MemorySemantics = Extract<VectorSemantics, { kind: 'vectorMemory' }>;

/** Addresses are summed in two halves, so that they wrap at the width of `base` exactly, as a negative offset needs. */
function wrapAddress(low: number, high: number, base: Elements): number {
  if (base.bytes === 4) return low >>> 0;
  return high === 0 ? low : ((high + Math.floor(low / WORD)) >>> 0) * WORD + (low >>> 0);
}

/** A load or store of segments. A segment is one element of each field, and a plain access has one field. */
class VectorAccess {
  private readonly operation: VectorOperation;
  private readonly memory: Memory;
  private readonly direction: MemorySemantics['direction'];
  private readonly addressing: Addressing;
  private readonly base: Elements;
  private readonly stride: Elements;
  /** The first field's elements. Those of each further field lie `fieldDistance` bytes on. */
  private readonly data: Elements;
  private readonly fieldDistance: number;
  private readonly segmentBytes: number;

  constructor({ direction, addressing }: MemorySemantics, operation: VectorOperation, namedBits?: number) {
    const { hart, instruction, groups } = operation;
    const group = groups.vd ?? groups.vs3;
    this.operation = operation;
    this.memory = hart.memory;
    this.direction = direction;
    this.addressing = addressing;
    this.base = xRegister(hart, instruction.rs1);
    this.stride = xRegister(hart, instruction.rs2);
    this.data = operation.elementsOf(group, 0, namedBits);
    this.fieldDistance = operation.elementsOf(group, 1).position - this.data.position;
    this.segmentBytes = (group?.fields ?? 1) * this.data.bytes;
  }

  run(): void {
    const { addressing, operation } = this;
    const { trace } = operation.hart;
    if (addressing !== 'indexed') trace.record(this.base.low(0));
    if (addressing === 'strided') trace.record(this.stride.low(0));
    if (addressing === 'indexed') this.moveIndexed();
    else if (!this.moveAfterOneCheck()) this.moveUpToFault();
    if (addressing === 'faultOnlyFirst') trace.record(operation.end);
  }

  /** The common case: evenly spaced segments that are all accessible. Says whether it applied. */
  private moveAfterOneCheck(): boolean {
    const { operation, memory, data, segmentBytes } = this;
    const { start, end } = operation;
    if (start >= end) return true;
    const step = this.addressing === 'strided' ? this.stride.signed(0) : segmentBytes;
    const toLast = (end - start - 1) * step;
    const toLowest = Math.min(0, toLast);
    const lowest = memory.find(this.addressOf(start) + toLowest, Math.abs(toLast) + segmentBytes, this.direction);
    if (lowest < 0) return false;

    if (step === data.bytes && segmentBytes === data.bytes && !operation.isMasked) {
      this.moveRun(data.positionOf(start), lowest, toLast + segmentBytes);
    } else {
      for (let index = start, inMemory = lowest - toLowest; index < end; index++, inMemory += step) {
        if (operation.isActive(index)) this.moveSegment(index, inMemory);
      }
    }
    return true;
  }

  /** A fault ends the loop, by a trap or by moving `end`. */
  private moveUpToFault(): void {
    const { operation } = this;
    for (let index = operation.start; index < operation.end; index++) this.moveIfActive(index, this.addressOf(index));
  }

  private moveIndexed(): void {
    const { base } = this;
    const { start, end, hart, vs2 } = this.operation;
    const baseLow = base.low(0);
    const baseHigh = base.high(0);
    for (let index = 0; index < end; index++) {
      const address = wrapAddress(baseLow + vs2.low(index), baseHigh + vs2.high(index), base);
      hart.trace.recordElementAddress(address);
      if (index >= start) this.moveIfActive(index, address);
    }
  }

  private moveIfActive(index: number, address: number): void {
    if (!this.operation.isActive(index)) return;
    const inMemory = this.memory.find(address, this.segmentBytes, this.direction);
    if (inMemory >= 0) this.moveSegment(index, inMemory);
    else this.fault(index, address);
  }

  private moveRun(inRegisters: number, inMemory: number, bytes: number): void {
    if (this.direction === 'load') this.memory.bytes.copyWithin(inRegisters, inMemory, inMemory + bytes);
    else this.memory.bytes.copyWithin(inMemory, inRegisters, inRegisters + bytes);
  }

  private moveSegment(index: number, inMemory: number): void {
    const { view } = this.memory;
    const { bytes } = this.data;
    let inRegisters = this.data.positionOf(index);
    for (let offset = 0; offset < this.segmentBytes; offset += bytes, inRegisters += this.fieldDistance) {
      if (this.direction === 'load') copyElement(view, inRegisters, inMemory + offset, bytes);
      else copyElement(view, inMemory + offset, inRegisters, bytes);
    }
  }

  /** Where a segment of a unit-stride or strided access is. */
  private addressOf(index: number): number {
    const { base, stride } = this;
    if (this.addressing !== 'strided') return wrapAddress(base.low(0) + index * this.segmentBytes, base.high(0), base);
    return wrapAddress(base.low(0) + index * stride.low(0), base.high(0) + Math.imul(index, stride.high(0)), base);
  }

  /** Shortens `vl` where a fault-only-first load may. Otherwise it traps, and `vstart` says where to resume. */
  private fault(index: number, address: number): void {
    const { operation } = this;
    const { control } = operation.hart;
    if (this.addressing === 'faultOnlyFirst' && index > 0) {
      control[Control.vl] = operation.end = index;
    } else {
      control[Control.vstart] = index;
      this.memory.locate(address, this.segmentBytes, this.direction);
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
