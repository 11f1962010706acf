import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { defaultCosts } from '../../orchestrator/costs/load-costs.ts';
import { randomMachines } from '../../tests/support/random-machines.ts';
import { machineWith } from '../../tests/support/timing.ts';
import { nextStep } from '../explain/improvements.ts';
import { resolvedParameters } from '../machine/parameters.ts';
import type { Settings } from '../setting.ts';
import { areaOf } from './area.ts';

const area = (settings: Settings = {}, costs = defaultCosts()) => areaOf(machineWith(settings), costs);

const renameTable = defaultCosts().area.renameTableSlot.value;

describe('area', () => {
  it('is the sum of its parts, and no richer design is smaller', () => {
    const property = fc.property(randomMachines({}), (machine) => {
      const { total, parts } = areaOf(machine, defaultCosts());
      expect(Object.values(parts).reduce((sum, each) => sum + each)).toBeCloseTo(total, 6);
      for (const [name, row] of Object.entries(resolvedParameters)) {
        if (row.richer !== 'higher' || name.endsWith('Size')) continue;
        const richer = { ...machine, [name]: nextStep(row, (machine as Settings)[name]) };
        expect(areaOf(richer, defaultCosts()).total, name).toBeGreaterThanOrEqual(total);
      }
    });
    fc.assert(property, { numRuns: 20, seed: 1 });
  });

  it('has only the hardware that the ISA needs', () => {
    expect(Object.keys(area({ isa: 'rv32i', branchPredictor: 'none' }).parts)).toEqual([
      'fetchAndDecode',
      'issueLogic',
      'registerFile',
      'alus',
      'loadStoreUnits',
    ]);
    expect(area({ isa: 'rv32im', vlen: 4096, lanes: 16 })).toEqual(area({ isa: 'rv32im' }));
    expect(area({ isa: 'rv32im_zve32x' }).parts).not.toHaveProperty('vectorFloatUnits');
  });

  it('charges more for lanes than for beats of the same width', () => {
    const [lanes, beats] = [area({ lanes: 8 }), area({ beatsPerTick: 4 })];
    expect(lanes.parts.vectorMultipliers).toBe(beats.parts.vectorMultipliers);
    // A crossbar of 8 words to 8 lanes, against 8 words to 2.
    expect(lanes.parts.crossLaneNetwork - beats.parts.crossLaneNetwork).toBeCloseTo(8 * 6 * 0.0517);
    expect(lanes.total).toBeGreaterThan(beats.total);
  });

  it.each<[Settings, string, number]>([
    // 32 * 512 bits of SRAM, and 8 banks in 2 lanes with a crossbar to 10 ports of 2 words; less the flip-flops.
    [
      { vectorBanks: 8 },
      'vectorRegisterFile',
      8192 + 8 * (2 * 1500 + 2 * 10 * 51.7) - 16384 * (5.97 + 7 * 2.15 + 3 * 2.57),
    ],
    [
      { vectorRenaming: true, vectorRenameRegisters: 8 },
      'vectorRenaming',
      8 * 512 * (5.97 + 7 * 2.15 + 3 * 2.57) + renameTable,
    ],
    [{ vectorPipeQueue: 2 }, 'vectorControl', 3 * 2 * 1200],
    [{ vectorLockstep: true }, 'vectorControl', -4 * 1200],
    [{ vectorForwarding: 'none' }, 'vectorPipes', -3 * 64 * 2 * 5],
    [{ fullRateWidening: true }, 'vectorPipes', 3 * 64 * 110],
    [{ slidesByPowersOfTwo: true }, 'crossLaneNetwork', -64 * 42],
    [{ gather: 'serial' }, 'crossLaneNetwork', -2 * 51.7],
  ])('counts %o in %s', (settings, part, gates) => {
    expect(area(settings).parts[part] - (area().parts[part] ?? 0)).toBeCloseTo(gates / 1000);
  });

  it('charges less for a simple second ALU, and for a serial divider', () => {
    const wide = { lanes: 8, vectorPipes: 'load store alu slide element / alu multiply divide float' };
    const { parts } = area({ ...wide, fullVectorAlus: 1, serialDivider: true });
    expect(parts.vectorAlus).toBeCloseTo((256 * (42.5 + 21)) / 1000);
    expect(parts.vectorDividers).toBeCloseTo(area(wide).parts.vectorDividers / 4);
  });

  it('counts the tags of a cache as well as its data', () => {
    // 128 more lines: 512 bits of data each, and a tag of 32 - 12 + 2 + 2 bits where the first 128 had one bit more.
    const [small, large] = [8192, 16384].map((dcacheSize) => area({ dcacheSize }).parts.dataCache);
    expect(large - small).toBeCloseTo((128 * (512 + 24 - 1) * 0.5) / 1000);
  });

  it("adds an extension's part for each unit, only where the ISA has the extension", () => {
    const withExtension = { isa: 'rv32im_xbiriscv', aluUnits: 2 };
    expect(area(withExtension).parts.xbiriscvAlus).toBeCloseTo(2 * 1.26);
    expect(area({ ...withExtension, isa: 'rv32im' }).parts).not.toHaveProperty('xbiriscvAlus');
  });
});
