import { describe, expect, it } from 'vitest';
import { cyclesPerRepeat, time } from '../../../tests/support/timing.ts';

const dual = { dualIssue: 'on' };
const independentAdds = 'add t0, a1, a2; add t1, a3, a4; add t2, a1, a2; add t3, a3, a4';

describe('issue width', () => {
  it('issues one instruction a cycle on the generic core', () => {
    // Four adds and the ret.
    expect(time(independentAdds)).toMatchObject({ cycles: 5, instructions: 5, stalls: { issue: 5 } });
  });

  it('pairs independent instructions with dual issue', () => {
    // Two pairs, then the ret alone.
    expect(time(independentAdds, dual).cycles).toBe(3);
  });

  it('issues as many together as issueWidth allows', () => {
    expect(cyclesPerRepeat(independentAdds, { issueWidth: 4, readPorts: 8, writePorts: 4 })).toBe(1);
  });

  it('splits a pair whose second instruction needs the first', () => {
    // Each add is alone in its cycle, but for the last, which pairs with the ret: 3 lost slots, and 5 used.
    const { cycles, stalls } = time('add t0, t0, a1; add t0, t0, a1; add t0, t0, a1; add t0, t0, a1', dual);
    expect(cycles).toBe(4);
    expect(stalls).toEqual({ issue: 3, dependency: 1 });
  });

  it('splits a pair that writes one register twice', () => {
    expect(cyclesPerRepeat('li t0, 1; li t0, 2', dual)).toBe(2);
  });

  it('lets the second of a pair overwrite a source of the first', () => {
    expect(cyclesPerRepeat('mv t0, t1; li t1, 2; li t2, 3; li t3, 4', dual)).toBe(2);
  });
});

describe('scalar register ports', () => {
  it.each([
    [4, 2],
    [3, 4],
    [2, 4],
  ])('with %i read ports, four adds take %i cycles', (readPorts, cycles) => {
    // A pair of adds reads four registers.
    expect(cyclesPerRepeat(independentAdds, { ...dual, readPorts })).toBe(cycles);
  });

  it('pairs an add with an addi on three read ports', () => {
    expect(cyclesPerRepeat('add t0, a1, a2; addi t1, a3, 1', { ...dual, readPorts: 3 })).toBe(1);
  });

  it('needs no port to read x0', () => {
    expect(cyclesPerRepeat('add t0, a1, a2; li t1, 1', { ...dual, readPorts: 2 })).toBe(1);
  });

  it('gives a lone instruction extra cycles for the ports that it lacks', () => {
    // Each add reads in two cycles, and the ret in one.
    expect(time(independentAdds, { readPorts: 1 }).stalls).toEqual({ issue: 5, readPorts: 4 });
  });

  it('splits a pair that needs two write ports when there is one', () => {
    expect(cyclesPerRepeat(independentAdds, { ...dual, writePorts: 1 })).toBe(4);
    expect(time(independentAdds, { ...dual, writePorts: 1 }).stalls.writePorts).toBeGreaterThan(0);
  });

  it('needs no write port for a store', () => {
    expect(cyclesPerRepeat('add t0, a1, a2; sw a1, 0(a0)', { ...dual, writePorts: 1 })).toBe(1);
  });

  it('never limits single issue with one write port, whatever the latencies', () => {
    expect(cyclesPerRepeat('mul t0, a1, a2; lw t1, 0(a0); add t2, a1, a2', { writePorts: 1 })).toBe(3);
  });
});

describe('a pause', () => {
  it('waits for results that are still on their way', () => {
    // The division issues in cycle 0 and is done after 34.
    expect(time('div t0, a1, a2').stalls).toEqual({ issue: 2, divide: 32 });
  });
});
