import { expect, it } from 'vitest';
import { formatDiagnostic } from '../../core-sim/input-error.ts';
import type { Files } from '../../tests/support/folder.ts';
import { mistakesOf, planOf } from '../../tests/support/plans.ts';
import { presetNames } from '../machines/load-machine.ts';

const KERNELS = 'kernels: [{ name: gemm, variants: scalar, with: { n: 4 } }]';

async function warningsOf(text: string, files?: Files): Promise<string[]> {
  const { warnings = [] } = await planOf(`${text}\n${KERNELS}`, files);
  return warnings.map(formatDiagnostic);
}

it.each([
  [
    'machine: biriscv\nsweep:\n  lanes: [1, 2]',
    's.yaml:3:3: biriscv ignores lanes, which changes cycles only if the isa has vectors',
  ],
  [
    'set: { BTB_entries: 8, branchPredictor: none }',
    's.yaml:1:8: generic ignores btbEntries, which changes cycles only if branchPredictor is not none',
  ],
  [
    'include: [{ windowEntries: 8 }]',
    's.yaml:1:13: generic ignores windowEntries, which changes cycles only if outOfOrder is on',
  ],
  [
    'machine: [generic, vicuna]\nset: { gather: serial }',
    's.yaml:2:8: vicuna ignores gather, which changes cycles only if serialElements is off',
  ],
  [
    'machine: chalmers\nsweep: { memoryBeats: [1, 2] }',
    's.yaml:2:10: chalmers ignores memoryBeats, which changes cycles only if memoryWidth is auto',
  ],
])('warns at its place of what is ignored in %j', async (text, warning) => {
  expect(await warningsOf(text)).toEqual([warning]);
});

it.each([
  'sweep: { dcacheWays: [1, 2], dcacheSize: [0, 4096] }',
  'sweep: { writePorts: [1, 2], dualIssue: [off, on] }',
  'set: { windowEntries: 8 }\ninclude: [{ outOfOrder: on }]',
])('is quiet when one design heeds the parameter, as in %j', async (text) => {
  expect(await warningsOf(text)).toEqual([]);
});

it("warns of the user's machine files, and not of the preset's own settings", async () => {
  const files = { 'mine.yaml': 'extend: ara\nisa: rv64gc\nset: { lanes: 8 }' };
  expect(await warningsOf('machine: mine.yaml', files)).toEqual([
    'mine.yaml:3:8: mine.yaml ignores lanes, which changes cycles only if the isa has vectors',
  ]);
});

it.each(presetNames())('lets a file extend %s with no warning, and locates its mistakes', async (name) => {
  expect(await warningsOf('machine: mine.yaml', { 'mine.yaml': `extend: ${name}` })).toEqual([]);
  expect(await mistakesOf(`machine: mine.yaml\n${KERNELS}`, { 'mine.yaml': `extend: ${name}\nlanes: 3` })).toEqual([
    'mine.yaml:2:8: lanes must be a power of two from 1 to 1024, not 3',
  ]);
});
