import { describe, expect, it } from 'vitest';
import type { Settings } from '../../setting.ts';
import { time } from '../../../tests/support/timing.ts';

const loop = (passes: number, body = '') => `li t6, ${passes}\n1: ${body}\n addi t6, t6, -1\n bnez t6, 1b`;

/** Redirects for each further pass of a loop. */
function redirectsPerPass(body: string, settings: Settings, functions = '') {
  const redirects = (passes: number) =>
    time(`mv s0, ra\n${loop(passes, body)}\n mv ra, s0\n j 9f\n${functions}\n9:`, settings).counters.redirects;
  return (redirects(200) - redirects(100)) / 100;
}

describe('the stream front end', () => {
  it('loses fetchLatency cycles on every taken branch with no predictor', () => {
    // The loop's branch is taken 9 times, and the ret once.
    expect(time(loop(10), { branchPredictor: 'none', fetchLatency: 3 }).stalls).toEqual({ issue: 22, mispredict: 30 });
  });

  it('mispredicts a loop only on its first pass and its last', () => {
    expect(time(loop(10)).stalls).toEqual({ issue: 22, mispredict: 4 });
  });

  it('ends the cycle at a taken branch', () => {
    // Three independent instructions take two cycles a pass, not one and a half.
    const cycles = (passes: number) =>
      time(`li t6, ${passes}\n1: addi t6, t6, -1\n nop\n bnez t6, 1b`, { dualIssue: 'on' }).cycles;
    expect(cycles(20) - cycles(10)).toBe(20);
  });

  it('saves a cycle on jumps, and not on branches, with earlyJumps', () => {
    // One taken branch loses 2, and the jump and the ret 1 each.
    const settings = { branchPredictor: 'none', earlyJumps: 'on' };
    expect(time('beqz zero, 1f\n nop\n1: j 2f\n nop\n2:', settings).stalls.mispredict).toBe(4);
  });

  it('refetches after fence.i', () => {
    expect(time('fence.i', { fetchLatency: 5 }).stalls).toEqual({ issue: 2, serialising: 5 });
  });
});

describe('its predictor', () => {
  const alternating = 'andi t0, t6, 1\n beqz t0, 2f\n nop\n2:';

  it('learns an alternating branch only with gshare', () => {
    // A counter that starts at 3 swings between 3 and 2, so bimodal always says taken.
    expect(redirectsPerPass(alternating, { branchPredictor: 'bimodal' })).toBe(0.5);
    expect(redirectsPerPass(alternating, { branchPredictor: 'gshare' })).toBe(0);
  });

  it('forgets targets that share an entry of the target buffer', () => {
    // With one entry, the jump and the loop's branch replace each other on every pass.
    expect(redirectsPerPass('j 2f\n nop\n2:', { btbEntries: 1 })).toBe(2);
    expect(redirectsPerPass('j 2f\n nop\n2:', { btbEntries: 16 })).toBe(0);
  });

  it('confuses branches that share a counter', () => {
    // Two branches that are never taken bring the one counter below 2 before the loop's branch, which is.
    const neverTaken = 'bnez zero, 1b\n bnez zero, 1b';
    expect(redirectsPerPass(neverTaken, { bhtEntries: 1 })).toBe(1);
    expect(redirectsPerPass(neverTaken, { bhtEntries: 16 })).toBe(0);
  });

  it('needs a return stack for a function with two callers', () => {
    const calls = 'jal leaf\n jal leaf';
    expect(redirectsPerPass(calls, { rasEntries: 0 }, 'leaf: ret')).toBe(2);
    expect(redirectsPerPass(calls, { rasEntries: 2 }, 'leaf: ret')).toBe(0);
  });
});
