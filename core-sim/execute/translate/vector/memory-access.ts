// Vector loads and stores whose every element is accessible. Any other is left to the interpreter.
import { ArenaOffset, TRACE_WORDS } from '../../../hart/arena.ts';
import type { RegisterGroup } from '../../../isa/vector/register-groups.ts';
import type { VectorSemantics } from '../../../isa/vector/semantics.ts';
import { untranslatable } from '../formula/untranslatable.ts';
import { type Direction, LONGEST_EXTENT, locate, mainWindow } from '../guest-memory.ts';
import { readControl, readState, State, writeState } from '../state.ts';
import { type Code, repeatWhile, returns, select, when } from '../../../wasm/code.ts';
import type { Locals } from '../../../wasm/locals.ts';
import { convert, i32 } from '../../../wasm/numeric.ts';
import { copyRun, copyValue } from './copy.ts';
import { elementAt, type Operation } from './operation.ts';

type MemorySemantics = Extract<VectorSemantics, { kind: 'vectorMemory' }>;

/** A load or store of segments. A segment is one element of each field, and a plain access has one field. */
class Access {
  private readonly operation: Operation;
  private readonly direction: Direction;
  private readonly data: RegisterGroup;
  /** A mask and whole registers move as bytes. */
  private readonly elementBytes: number;
  private readonly segmentBytes: number;
  /** The address in rs1, as wide as XLEN. */
  private readonly base: Code;

  constructor(operation: Operation, direction: Direction) {
    const { emitter, groups } = operation;
    this.operation = operation;
    this.direction = direction;
    this.data = groups.vd ?? groups.vs3 ?? untranslatable();
    this.elementBytes = Math.ceil(this.data.elementBits / 8);
    this.segmentBytes = this.elementBytes * this.data.fields;
    this.base = emitter.lower(emitter.source('rs1'), emitter.region.xType);
  }

  /** Every element is accessible, so a fault-only-first load leaves `vl` as it is. */
  unitStride(recordsVl: boolean): Code {
    const { operation, data, direction, base } = this;
    const { emitter } = operation;
    const { locals, module, xType } = emitter.region;
    const length = locals.scratch('i32');
    const { find, position } = this.locate(base, length.get);
    const registers = operation.positionOf(data);
    const [to, from] = direction === 'load' ? [registers, position] : [position, registers];
    const isOneRun = !operation.isMasked && data.fields === 1;
    return [
      emitter.record(convert(base, xType, i32), ...(recordsVl ? [readControl('vl')] : [])),
      length.set(this.unitStrideBytes()),
      find,
      isOneRun ? copyRun(module, to, from, length.get) : this.moveEvenlySpaced(position, i32.const(this.segmentBytes)),
    ];
  }

  strided(): Code {
    const { operation, base } = this;
    const { emitter } = operation;
    const { locals, xType } = emitter.region;
    const wholeStride = emitter.lower(emitter.source('rs2'), xType);
    const stride = convert(wholeStride, xType, i32);
    const longest = Math.floor(LONGEST_EXTENT / 2 / operation.vlmax);
    const [toLast, toLowest, extent] = [locals.scratch('i32'), locals.scratch('i32'), locals.scratch('i32')];
    const { find, position } = this.locate(xType.add(base, convert(toLowest.get, i32, xType)), extent.get);
    return [
      emitter.record(convert(base, xType, i32), stride),
      emitter.stopIf(xType.gt_u(xType.add(wholeStride, xType.const(longest)), xType.const(2 * longest))),
      toLast.set(i32.mul(stride, i32.sub(readControl('vl'), i32.const(1)))),
      toLowest.set(select(i32.lt_s(toLast.get, i32.const(0)), toLast.get, i32.const(0))),
      extent.set(i32.add(i32.sub(i32.sub(toLast.get, toLowest.get), toLowest.get), i32.const(this.segmentBytes))),
      find,
      this.moveEvenlySpaced(i32.sub(position, toLowest.get), stride),
    ];
  }

  indexed(): Code {
    const { operation, data, base } = this;
    const { emitter, groups } = operation;
    const args = {
      registers: ['i32', operation.positionOf(data)],
      offsets: ['i32', operation.positionOf(groups.vs2)],
      base: [emitter.region.xType.type, base],
    } as const;
    const hasFailed = operation.call('', args, (given, locals) => this.moveIndexed(given, locals), 'i32');
    return when(hasFailed, emitter.interpret());
  }

  private unitStrideBytes(): Code {
    const { data, operation } = this;
    if (data.holds === 'registers') return i32.const(data.registers * operation.vlenb);
    if (data.holds === 'mask') return i32.shr_u(i32.add(readControl('vl'), i32.const(7)), i32.const(3));
    return i32.mul(readControl('vl'), i32.const(this.segmentBytes));
  }

  private locate(address: Code, extent: Code): { find: Code; position: Code } {
    const { find, base, offset } = locate(this.operation.emitter, address, this.direction, extent);
    return { find, position: i32.add(base, i32.const(offset)) };
  }

  private moveEvenlySpaced(first: Code, stride: Code): Code {
    const { operation, data } = this;
    const args = {
      registers: ['i32', operation.positionOf(data)],
      first: ['i32', first],
      stride: ['i32', stride],
    } as const;
    return operation.call('', args, (given, locals) =>
      this.moveSegments(given.registers, (index) => i32.add(given.first, i32.mul(index, given.stride)), locals),
    );
  }

  /** Puts every address in the trace's list, and moves the data from there. Gives 1 if one is not in the main region. */
  private moveIndexed(given: Record<'registers' | 'offsets' | 'base', Code>, locals: Locals): Code {
    const { emitter, groups } = this.operation;
    const { xType, hart } = emitter.region;
    const { first, span, offset } = mainWindow(hart.memory, this.direction);
    const [index, list, address] = [locals.declare('i32'), locals.declare('i32'), locals.declare(xType.type)];
    const offsetBits = groups.vs2?.elementBits ?? untranslatable();
    const signed = xType.loads[offsetBits / 8](elementAt(given.offsets, index.get, offsetBits / 8));
    const unsigned = xType.and(signed, xType.const((1n << BigInt(offsetBits)) - 1n));
    const isOutside = (beyond: number): Code =>
      xType.ge_u(xType.sub(address.get, xType.const(first - beyond)), convert(span, i32, xType));
    const listed = (at: Code): Code => i32.load(elementAt(list.get, at, 4));
    const count = i32.add(readState(State.addressCount), readControl('vl'));
    return [
      list.set(elementAt(i32.const(ArenaOffset.addresses), readState(State.addressCount), 4)),
      repeatWhile(i32.lt_u(index.get, readControl('vl')), [
        i32.store(
          elementAt(list.get, index.get, 4),
          0,
          convert(address.tee(xType.add(given.base, unsigned)), xType, i32),
        ),
        when(i32.or(isOutside(0), isOutside(this.segmentBytes)), returns(i32.const(1))),
        index.set(i32.add(index.get, i32.const(1))),
      ]),
      this.moveSegments(given.registers, (at) => i32.add(listed(at), i32.const(offset - first)), locals),
      when(i32.ge_u(count, i32.const(TRACE_WORDS)), writeState(State.traceLimit, i32.const(0))),
      writeState(State.addressCount, count),
      i32.const(0),
    ];
  }

  private moveSegments(registers: Code, positionOf: (index: Code) => Code, locals: Locals): Code {
    const { operation, data, elementBytes } = this;
    const [index, end, segment] = [locals.declare('i32'), locals.declare('i32'), locals.declare('i32')];
    const moves = Array.from({ length: data.fields }, (_, field) => {
      const first = i32.add(registers, i32.const(field * data.registers * operation.vlenb));
      const [inRegisters, inMemory] = [
        elementAt(first, index.get, elementBytes),
        i32.add(segment.get, i32.const(field * elementBytes)),
      ];
      return this.direction === 'load'
        ? copyValue(inRegisters, inMemory, elementBytes)
        : copyValue(inMemory, inRegisters, elementBytes);
    });
    return [
      end.set(readControl('vl')),
      operation.forEachActive(index, end.get, [segment.set(positionOf(index.get)), moves]),
    ];
  }
}

export function memoryCode({ direction, addressing }: MemorySemantics, operation: Operation): Code {
  const access = new Access(operation, direction);
  if (addressing === 'strided') return access.strided();
  return addressing === 'indexed' ? access.indexed() : access.unitStride(addressing === 'faultOnlyFirst');
}
