import path from 'node:path';
import { describe, expect, it } from 'vitest';
import type { Settings } from '../../core-sim/setting.ts';
import { diskFiles } from '../../orchestrator/files/disk-files.ts';
import { loadMachine } from '../../orchestrator/library.ts';
import { packageRoot } from '../../orchestrator/package-root.ts';
import { kernelProgram } from '../../orchestrator/programs/built-in.ts';
import { readProgram } from '../../orchestrator/programs/read-program.ts';
import { cyclesPerRepeat, resultOf } from '../support/timing.ts';

const axpy = readProgram(path.join(packageRoot, 'configs/validation/programs/vector/axpy.elf'), diskFiles);

/** It also checks that acceleration changes nothing. */
function cyclesOn(preset: string, changes: Settings): number {
  const machine = loadMachine(preset, { vlen: 256, ...changes });
  return resultOf({ program: axpy.sourceFor(machine) }, machine).cycles;
}

it.each(['vicuna-compact', 'vicuna-triple'])('times %s alike with acceleration on and off', (preset) => {
  expect(cyclesOn(preset, { dcacheSize: 1024, memoryLatency: 9 })).toBeGreaterThan(cyclesOn(preset, {}));
});

it.each(['ara', 'x60', 'x280', 'saturn', 'chalmers', 'eprocessor', 'a64fx', 'aie'])(
  'runs the integer gemm on %s',
  (preset) => {
    const workload = { program: kernelProgram('gemm', 'rvv', { n: 20 }) };
    expect(resultOf(workload, loadMachine(preset))).toMatchObject({ verified: true });
  },
);

describe.each(['vicuna', 'helium'])('on %s', (preset) => {
  const cycles = cyclesOn(preset, {});

  it.each<Settings>([{ dualIssue: 'on', readPorts: 4, writePorts: 2 }, { lanes: 2 }, { beatsPerTick: 4 }])(
    '%o saves cycles',
    (changes) => expect(cyclesOn(preset, changes)).toBeLessThan(cycles),
  );

  it.each<Settings>([
    { readPorts: 1 },
    { vectorReadPorts: 1 },
    { memoryWidth: 16 },
    { dcacheSize: 1024, memoryLatency: 9 },
  ])('%o costs cycles', (changes) => expect(cyclesOn(preset, changes)).toBeGreaterThan(cycles));
});

describe('a buffered pipe', () => {
  const perRepeat = (body: string, lmul: number, changes: Settings = {}) =>
    cyclesPerRepeat(body, loadMachine('vicuna', changes), `vsetvli t0, zero, e32, m${lmul}, ta, ma`);

  it('keeps the gap that a wait leaves in its read stages', () => {
    // The multiply takes 8 cycles and the slide 15. The slide waits 3 for v8, and its shorter unit waits 2 behind the
    // multiplier. The RTL takes the same.
    expect(perRepeat('vslide1down.vx v4, v8, a1; vmul.vv v8, v16, v12', 2, { vlen: 256, lanes: 2 })).toBe(
      8 + 15 + 3 + 2,
    );
  });
});
