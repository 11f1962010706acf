import { expect, test } from 'vitest';
import { type Files, temporaryFolder } from '../tests/support/folder.ts';
import { readFingerprints } from './fingerprints.ts';

const build = { 'timing/issue.js': 'a', 'kernels/random.js': 'b', 'kernels/gemm/rvv.s': 'c', 'kernels/sad/rvv.s': 'd' };

function fingerprintsWith(changes: Files) {
  const fingerprints = readFingerprints(temporaryFolder({ ...build, ...changes }));
  const of = (kernel: string) =>
    fingerprints.workload({ program: { kind: 'kernel', kernel, variant: 'rvv', with: {} } });
  return { simulator: fingerprints.simulator, gemm: of('gemm'), sad: of('sad') };
}

test.for([
  { rule: 'a copy in another folder has the same fingerprints', changes: {}, changed: [] },
  { rule: 'type declarations count for nothing', changes: { 'timing/issue.d.ts': 'e' }, changed: [] },
  { rule: "a kernel's file changes that kernel alone", changes: { 'kernels/gemm/rvv.s': 'e' }, changed: ['gemm'] },
  { rule: 'timing code changes the simulator alone', changes: { 'timing/issue.js': 'e' }, changed: ['simulator'] },
  {
    rule: 'code that kernels share is part of the simulator',
    changes: { 'kernels/random.js': 'e' },
    changed: ['simulator'],
  },
])('$rule', ({ changes, changed }) => {
  const [before, after] = [fingerprintsWith({}), fingerprintsWith(changes as Files)];
  expect((['simulator', 'gemm', 'sad'] as const).filter((name) => before[name] !== after[name])).toEqual(changed);
});

test("a workload's hash follows its options, not the order of its keys", () => {
  const fingerprints = readFingerprints(temporaryFolder(build));
  const program = { kind: 'elf', name: 'a', base64: '' } as const;
  const hash = fingerprints.workload({ program, measure: 'main' });
  expect(fingerprints.workload({ measure: 'main', program })).toBe(hash);
  expect(fingerprints.workload({ measure: 'other', program })).not.toBe(hash);
});
