import { describe, expect, it } from 'vitest';
import { kernelProgram } from '../../orchestrator/programs/built-in.ts';
import { explained, measuredBody } from '../../tests/support/explained.ts';
import { machineWith } from '../../tests/support/timing.ts';
import { konataLog } from './konata.ts';
import { perfettoTrace } from './perfetto.ts';
import type { Span } from './timeline.ts';

const WHOLE = { from: { cycle: 0 }, cycles: 10_000 };
const CHAIN = 'vsetivli t0, 16, e32, m1, ta, ma\n vmul.vv v1, v2, v3\n vadd.vv v4, v1, v1';

describe('a timeline', () => {
  it('shows a chained vector instruction held in its pipe', () => {
    // Each issues a cycle after the last and reaches its pipe a cycle later, for 16 words on 2 lanes. The multiply's
    // first beat, in cycle 2, can be used in cycle 5.
    const [, multiply, add] = explained(measuredBody(CHAIN), machineWith()).explainer.timeline(WHOLE).entries;
    expect(multiply).toMatchObject({ issue: 1, vl: 16, held: [] });
    expect(multiply.stages[1]).toEqual({ name: 'pipe', place: 'pipe 3 (multiply divide float)', start: 2, end: 10 });
    expect(add.stages[1]).toMatchObject({ name: 'pipe', start: 3, end: 13 });
    expect(add.held).toEqual([{ cause: 'vectorDependency', start: 3, end: 5 }]);
  });

  it('counts only measured cycles, and accounts for each of them once', () => {
    const workload = measuredBody('lw t0, 0(a0)\n add t1, t0, t0', 'call body\n div t2, a0, a0\n call body');
    const { result, explainer } = explained(workload, machineWith());
    const { entries } = explainer.timeline(WHOLE);
    const cyclesOf = ({ start, end }: Span) => Array.from({ length: end - start }, (_, index) => start + index);
    const cycles = entries.flatMap(({ issue, stalls }) => [issue!, ...stalls.flatMap(cyclesOf)]);
    expect(cycles.sort((a, b) => a - b)).toEqual(cyclesOf({ start: 0, end: result.cycles }));
    expect(entries[4].stages).toEqual([
      { name: 'execute', place: 'alu', start: entries[4].issue, end: entries[4].issue! + 1 },
    ]);
  });

  it('keeps an instruction that issued before the window and is still under way', () => {
    const { explainer } = explained(measuredBody(CHAIN), machineWith());
    const { entries } = explainer.timeline({ from: { cycle: 8 }, cycles: 2 });
    expect(entries.map(({ index }) => index)).toEqual([1, 2, 3]);
  });

  it('starts at a label, or else well into the hottest loop', () => {
    const workload = measuredBody(
      'li t0, 100\n nop\n loop: addi t0, t0, -1\n bnez t0, loop\n j end\n never: nop\n end:',
    );
    const { result, explainer } = explained(workload, machineWith());
    expect(explainer.timeline({ from: { label: 'loop' }, cycles: 4 })).toMatchObject({ start: 2, end: 6 });
    expect(explainer.timeline({ cycles: 4 }).start).toBeGreaterThan(result.cycles / 4);
    expect(() => explainer.timeline({ from: { label: 'lop' }, cycles: 4 })).toThrow('did you mean "loop"');
    expect(() => explainer.timeline({ from: { label: 'never' }, cycles: 4 })).toThrow('no instruction there runs');
    expect(() => explainer.timeline({ from: { cycle: result.cycles }, cycles: 4 })).toThrow('the run has only');
  });
});

describe.each([{ issueWidth: 2 }, { bufferedPipes: true, freeLoopOverhead: true }])('an export on %o', (settings) => {
  const timeline = () =>
    explained({ program: kernelProgram('gemm', 'rvv', { n: 4 }) }, machineWith(settings)).explainer.timeline(WHOLE);

  it('for Konata moves only forward, and ends each stage and instruction that it begins', () => {
    const { entries } = timeline();
    const [header, origin, ...commands] = konataLog({ start: 0, end: 0, entries }).trimEnd().split('\n');
    expect([header, origin]).toEqual(['Kanata\t0004', 'C=\t0']);
    const alive = new Map<string, Map<string, string>>();
    const executing: number[] = [];
    let [now, begun] = [0, 0];
    for (const [command, id, lane, name] of commands.map((line) => line.split('\t'))) {
      const lanes = alive.get(id);
      if (command === 'C') now += Number(id);
      if (command === 'I') alive.set(String(begun++), new Map());
      const isSound = {
        C: Number(id) > 0,
        I: Number(id) === begun - 1,
        L: lanes !== undefined,
        S: lanes?.has(lane) === false,
        E: lanes?.get(lane) === name,
        R: lanes?.size === 0,
      }[command];
      expect(isSound, `${command} ${id} ${name}`).toBe(true);
      if (command === 'S') lanes?.set(lane, name);
      if (command === 'E') lanes?.delete(lane);
      if (command === 'S' && name === 'VX') executing[Number(id)] = now;
      if (command === 'R') alive.delete(id);
    }
    expect([begun, alive.size]).toEqual([entries.length, 0]);
    executing.forEach((cycle, id) => expect(cycle).toBe(entries[id].stages.find(({ name }) => name === 'pipe')?.start));
  });

  it('for Perfetto names every track, and only nests slices on one', () => {
    type Event = { ph: string; name: string; tid: number; ts: number; dur: number; args: { name: string } };
    const { traceEvents } = JSON.parse(perfettoTrace(timeline())) as { traceEvents: Event[] };
    const tracks = traceEvents.filter(({ name }) => name === 'thread_name');
    expect(tracks.map(({ args }) => args.name)).toContain('pipe 1 (load store)');
    const open = new Map(tracks.map(({ tid }) => [tid, [Infinity]]));
    for (const { tid, ts, dur } of traceEvents.filter(({ ph }) => ph === 'X')) {
      const ends = open.get(tid)!.filter((end) => end > ts);
      expect(dur > 0 && ts + dur <= Math.min(...ends)).toBe(true);
      open.set(tid, [...ends, ts + dur]);
    }
  });
});
