// Times pieces of assembly, for tests whose cycles are derived by hand.
import { expect } from 'vitest';
import { type Machine, readParameterValue } from '../../core-sim/machine/parameters.ts';
import { resolveMachine } from '../../core-sim/machine/resolve.ts';
import type { SimulationResult } from '../../core-sim/result.ts';
import type { Settings } from '../../core-sim/setting.ts';
import { simulateBatch } from '../../core-sim/simulate.ts';
import type { Workload } from '../../core-sim/workload.ts';

/** The generic machine with layers of settings on top, read as a user's would be. */
export function machineWith(...layers: readonly Settings[]): Machine {
  const read = (layer: Settings) =>
    Object.fromEntries(Object.entries(layer).map(([name, value]) => [name, readParameterValue(name, value)]));
  return resolveMachine(...layers.map(read));
}

export function assemblyWorkload(text: string, options: Omit<Workload, 'program'> = {}): Workload {
  return { program: { kind: 'assembly', name: 'test.s', files: { 'test.s': text } }, ...options };
}

/** The result, which must be the same with acceleration on and off, and whose stalls must sum to its cycles. */
export function resultOf(workload: Workload, machine: Machine): SimulationResult {
  const [outcome] = simulateBatch(workload, [machine]);
  if (outcome.status === 'failed') throw new Error(outcome.fault.message);
  expect(simulateBatch(workload, [machine], { accelerate: false })).toEqual([outcome]);
  expect(Object.values(outcome.result.stalls).reduce((sum, cycles) => sum + cycles)).toBe(outcome.result.cycles);
  return outcome.result;
}

/**
 * Times `body` from an idle core until all its work is done. `setUp` runs first and is not counted; it finds `a0` at a
 * buffer of 64 KiB aligned to 4 KiB. The count includes the `ret` after the body, which takes one issue slot.
 */
export function time(body: string, settings: Settings = {}, setUp = ''): SimulationResult {
  const text = `
    _start: la a0, buffer
            ${setUp}
            call body
            li a7, 93
            ecall
            .balign 64
    body:   ${body}
            ret
            .bss
            .balign 4096
    buffer: .zero 65536`;
  return resultOf(assemblyWorkload(text, { measure: 'body' }), machineWith(settings));
}

/** Cycles for each further repetition of `body`, once the pipeline is in its stride. */
export function cyclesPerRepeat(body: string, settings: Settings = {}, setUp = ''): number {
  const cycles = (repeats: number) => time(`.rept ${repeats}\n${body}\n.endr`, settings, setUp).cycles;
  return (cycles(24) - cycles(12)) / 12;
}
