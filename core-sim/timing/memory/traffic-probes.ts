// Shows a watcher, such as the hierarchy, the addresses that an instruction used.
import type { Instruction } from '../../isa/instruction.ts';
import { registerGroups } from '../../isa/vector/register-groups.ts';
import type { VectorSetting } from '../steps/step.ts';
import { liveBits } from '../vector/vector-job.ts';

/** Follows accesses in program order, and reduces those of each instruction to one fact. */
export interface AccessWatcher {
  /** Adds a run of bytes to the present instruction's. */
  access(address: number, bytes: number, writes: boolean): void;
  finishAccess(writes: boolean): number;
}

/** Gives the watcher's fact about an instruction. Its own values begin at `words[at]`. */
export type TrafficProbe = (words: Int32Array, at: number) => number;

/** Where the present vector access stands. */
export interface VectorContext {
  readonly vlen: number;
  setting(): VectorSetting;
  /** The address of the next element of an indexed access. */
  nextElementAddress(): number;
}

function scalarProbe({ row: { semantics, timing } }: Instruction, watcher: AccessWatcher): TrafficProbe {
  // An atomic is aligned, so its first byte names its line.
  const bytes = semantics.kind === 'load' || semantics.kind === 'store' ? semantics.bytes : 1;
  const writes = timing !== 'load';
  return (words, at) => {
    watcher.access(words[at], bytes, writes);
    return watcher.finishAccess(writes);
  };
}

function vectorProbe(instruction: Instruction, watcher: AccessWatcher, context: VectorContext): TrafficProbe {
  const { timing } = instruction.row;
  return (words, at) => {
    const { vl, vtype } = context.setting();
    const { vd, vs3 } = registerGroups(instruction, vtype);
    const data = vd ?? vs3;
    if (!data) return 0;
    const writes = data === vs3;
    const segmentBytes = (data.elementBits * data.fields) / 8;
    if (timing.endsWith('Strided')) {
      for (let element = 0; element < vl; element++) {
        watcher.access(words[at] + Math.imul(element, words[at + 1]), segmentBytes, writes);
      }
    } else if (timing.endsWith('Indexed')) {
      for (let element = 0; element < vl; element++) watcher.access(context.nextElementAddress(), segmentBytes, writes);
    } else {
      watcher.access(words[at], Math.ceil(liveBits(data, vl, context.vlen) / 8) * data.fields, writes);
    }
    return watcher.finishAccess(writes);
  };
}

function runsProbe(writes: boolean, watcher: AccessWatcher, context: VectorContext): TrafficProbe {
  return (words, at) => {
    for (let run = 0; run < words[at]; run++) watcher.access(context.nextElementAddress(), words[at + 1], writes);
    return watcher.finishAccess(writes);
  };
}

/** Undefined for an instruction that makes no access. */
export function trafficProbe(
  instruction: Instruction,
  watcher: AccessWatcher,
  context: VectorContext,
): TrafficProbe | undefined {
  const { timing } = instruction.row;
  if (timing === 'load' || timing === 'store' || timing === 'atomic') return scalarProbe(instruction, watcher);
  if (timing === 'vectorLoadCustom' || timing === 'vectorStoreCustom')
    return runsProbe(timing === 'vectorStoreCustom', watcher, context);
  return /^vector(Load|Store)/.test(timing) ? vectorProbe(instruction, watcher, context) : undefined;
}
