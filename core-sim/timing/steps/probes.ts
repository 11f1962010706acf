// A probe reduces the values in a block's record to one fact. Probes run in program order, and may keep state.
import { type Block, tracedWordsOf } from '../../execute/trace.ts';
import type { TraceBuffer } from '../../hart/trace-buffer.ts';
import type { Instruction } from '../../isa/instruction.ts';
import { timingClasses } from '../../isa/timing-classes.ts';
import { VILL } from '../../isa/vector/vtype.ts';
import { OrderedPredictor, type PredictedSite } from '../front-end/ordered-predictor.ts';
import { RepeatedAddresses } from '../memory/address-unit.ts';
import { Hierarchy } from '../memory/hierarchy.ts';
import { RecentStores } from '../memory/recent-stores.ts';
import { type AccessWatcher, trafficProbe, type VectorContext } from '../memory/traffic-probes.ts';
import { LineCounter } from '../vector/line-counter.ts';
import { LastDivision } from './last-division.ts';
import { loopOverheadOf } from './loop-overhead.ts';
import { describeOperation, goesToVectorUnit, VectorForms, vectorSetting } from './operations.ts';
import type { ProbeOptions } from './probe-options.ts';
import type { Facts, Operation, VectorSetting } from './step.ts';

export interface Probe {
  /** The position of its instruction in the block. `vl` and `vtype` hold from that instruction on. */
  readonly index: number;
  readonly fact: keyof Facts | 'vl' | 'vtype';
  /** `record` is where the block's values begin in `words`. */
  readonly read: (words: Int32Array, record: number) => number;
  /** Set if the fact is 0 in a trace that has no misaligned scalar access. */
  readonly needsMisalignment?: true;
  /** Set if all that it does is to ask the predictor about this site. */
  readonly site?: PredictedSite;
}

type Readers = Partial<Record<Probe['fact'], Probe['read']>>;

export class Probes implements VectorContext {
  readonly vlen: number;
  private readonly options: ProbeOptions;
  private readonly hierarchy: Hierarchy;
  private readonly addresses: RepeatedAddresses | undefined;
  private readonly stores: RecentStores | undefined;
  private readonly lines: LineCounter | undefined;
  private readonly predictor: OrderedPredictor | undefined;
  private readonly lastDivision = new LastDivision();
  private readonly forms = new VectorForms();
  private vl = 0;
  private vtype = VILL;
  private elementAddresses: Int32Array = new Int32Array();
  private elementsRead = 0;

  constructor(options: ProbeOptions) {
    this.options = options;
    this.vlen = options.vlen;
    this.hierarchy = new Hierarchy(options.hierarchy);
    this.addresses = options.addressReuse ? new RepeatedAddresses() : undefined;
    this.stores = options.storesInFlight > 0 ? new RecentStores(options.storesInFlight) : undefined;
    this.lines = options.vectorRequestBytes ? new LineCounter(options.vectorRequestBytes) : undefined;
    this.predictor = options.predictor && new OrderedPredictor(options.predictor);
  }

  /** The records of `trace` come next. */
  begin({ addresses }: TraceBuffer): void {
    this.elementAddresses = addresses;
    this.elementsRead = 0;
  }

  setting(): VectorSetting {
    return vectorSetting(this.vl, this.vtype);
  }

  nextElementAddress(): number {
    return this.elementAddresses[this.elementsRead++];
  }

  /** Facts read so far lose their meaning. */
  forget(): void {
    this.hierarchy.numbers.forget();
    this.forms.forget();
  }

  /** The operations of a block whose probes read these facts. */
  operationsOf({ instructions }: Block, taken: boolean, probes: readonly Probe[], facts: Int32Array): Operation[] {
    const setting = { vl: 0, vtype: VILL };
    let next = 0;
    return instructions.map((instruction, index) => {
      const own: Partial<Facts> = {};
      for (; next < probes.length && probes[next].index <= index; next++) {
        const { fact } = probes[next];
        if (fact === 'vl' || fact === 'vtype') setting[fact] = facts[next];
        else if (fact === 'fetchTraffic' || fact === 'dataTraffic')
          own[fact] = this.hierarchy.numbers.trafficOf(facts[next]);
        else if (fact === 'details') own.details = [...(own.details ?? []), facts[next]];
        else own[fact] = facts[next];
      }
      const isLast = index === instructions.length - 1;
      const form = this.forms.of(instruction, own, vectorSetting(setting.vl, setting.vtype));
      return describeOperation(instruction, taken && isLast, own, form);
    });
  }

  /** The probes for a block that ends with, or without, a taken branch. */
  for({ instructions }: Block, taken: boolean): Probe[] {
    const probes: Probe[] = [];
    const add = (index: number, readers: Readers): void => {
      for (const [fact, read] of Object.entries(readers)) probes.push({ index, fact: fact as Probe['fact'], read });
    };

    const firstVector = instructions.find(({ row }) => row.vector !== undefined || row.timing === 'vectorConfigure');
    if (firstVector && goesToVectorUnit(firstVector)) add(-1, { vl: () => this.vl, vtype: () => this.vtype });
    const overhead = this.options.freeLoopOverhead ? loopOverheadOf(instructions) : undefined;
    let offset = 0;
    instructions.forEach((instruction, index) => {
      const isOverhead = overhead?.has(instruction);
      if (isOverhead) add(index, { overhead: () => 1 });
      // The predictor never sees the branch of a hardware loop.
      if (!isOverhead) probes.push(...this.predictionProbe(instruction, index, offset, taken));
      probes.push(...this.misalignmentProbe(instruction, index, offset));
      add(index, this.readersFor(instruction, offset));
      const end = offset + tracedWordsOf([instruction]);
      for (let at = offset + timingClasses[instruction.row.timing].length; at < end; at++)
        add(index, { details: (words, record) => words[record + at] });
      add(index, this.trafficReaders(instruction, offset, instructions[index - 1]));
      offset = end;
    });
    return probes;
  }

  /** The instruction's own values begin `at` words into the record. */
  private readersFor(instruction: Instruction, at: number): Readers {
    switch (instruction.row.timing) {
      case 'divide':
        if (!this.options.feelsDivisionOperands) return {};
        return { division: (words, record) => this.lastDivision.kindOf(instruction.row.match | 0, words, record + at) };
      case 'vectorConfigure':
        return {
          vl: (words, record) => (this.vl = words[record + at]),
          vtype: (words, record) => (this.vtype = words[record + at + 1]),
        };
      case 'vectorLoad':
      case 'vectorStore':
        return this.unitStrideReaders(at);
      case 'vectorLoadFaultFirst':
        return { ...this.unitStrideReaders(at), vl: (words, record) => (this.vl = words[record + at + 1]) };
      case 'vectorSlideUp':
      case 'vectorSlideDown':
        return { offset: (words, record) => words[record + at] };
      default:
        return {};
    }
  }

  private trafficReaders(instruction: Instruction, at: number, previous: Instruction | undefined): Readers {
    const { hierarchy } = this;
    const { icache, requestBytes, banks } = hierarchy.shape;
    const lineOf = ({ pc, size }: Instruction): number => (pc + size - 1) & -(icache?.line ?? 1);
    const line = lineOf(instruction);
    const countsLines = instruction.row.vector && !instruction.row.timing.endsWith('Indexed');
    const caches = goesToVectorUnit(instruction) ? hierarchy.forVectors() : hierarchy;
    return {
      ...(icache && (!previous || lineOf(previous) !== line) && { fetchTraffic: () => hierarchy.fetch(line) }),
      ...this.accessReaders(instruction, at, [
        ['sameAddresses', /(Strided|Indexed)$/.test(instruction.row.timing) ? this.addresses : undefined],
        ['storesAgo', this.stores],
        ['dataTraffic', requestBytes === undefined && !banks ? undefined : caches],
        ['lines', countsLines ? this.lines : undefined],
      ]),
    };
  }

  /** Shows an instruction's addresses to each watcher that there is. */
  private accessReaders(
    instruction: Instruction,
    at: number,
    watchers: readonly (readonly [keyof Facts, AccessWatcher | undefined])[],
  ): Readers {
    const readers: Readers = {};
    let isFirst = true;
    let firstElement = 0;
    for (const [fact, watcher] of watchers) {
      const probe = watcher && trafficProbe(instruction, watcher, this);
      if (!probe) continue;
      const readsAgain = !isFirst;
      readers[fact] = (words, record) => {
        if (readsAgain) this.elementsRead = firstElement;
        firstElement = this.elementsRead;
        return probe(words, record + at);
      };
      isFirst = false;
    }
    return readers;
  }

  private predictionProbe(instruction: Instruction, index: number, at: number, taken: boolean): Probe[] {
    const site = this.predictor?.siteOf(instruction, at, taken);
    if (!site) return [];
    return [
      { index, fact: 'mispredicted', read: (words, record) => site.predictor.mispredicts(site, words, record), site },
    ];
  }

  private misalignmentProbe({ row: { semantics } }: Instruction, index: number, at: number): Probe[] {
    const bytes = semantics.kind === 'load' || semantics.kind === 'store' ? semantics.bytes : 1;
    if (!this.options.feelsMisalignment || bytes === 1) return [];
    const word = Math.max(this.options.xlen / 8, bytes);
    const read: Probe['read'] = (words, record) => Number((words[record + at] & (word - 1)) + bytes > word);
    return [{ index, fact: 'misaligned', read, needsMisalignment: true }];
  }

  private unitStrideReaders(at: number): Readers {
    const lowBits = this.options.vectorAlignment - 1;
    return lowBits > 0 ? { misaligned: (words, record) => Number((words[record + at] & lowBits) !== 0) } : {};
  }
}
