import { expect, test } from 'vitest';
import { memoryFiles } from '../../tests/support/memory-files.ts';
import { planSubmission } from '../api/submission/plan-submission.ts';
import { loadPlan } from '../plan/load-plan.ts';
import { gatherSubmission } from './gather-submission.ts';

test('a sweep is sent with the files that it names, and no other, and the server plans it alike', async () => {
  const disk = memoryFiles({
    'work/s.yaml': 'machine: ../cores/wide.yaml\nkernels: [{ file: src/a.s }]',
    'cores/wide.yaml': 'extend: base.yaml\nlanes: 4',
    'cores/base.yaml': 'extend: generic\nvlen: 1024',
    'work/src/a.s': 'main:\n.include "b.s"',
    'work/src/b.s': 'ret',
    'work/private.txt': '',
  });
  const submission = gatherSubmission('work/s.yaml', false, disk);
  const names = submission.files.map(({ name }) => name);
  expect(names.sort()).toEqual(['cores/base.yaml', 'cores/wide.yaml', 'work/src/a.s', 'work/src/b.s']);
  expect([...planSubmission(submission).designs()]).toEqual([...(await loadPlan('work/s.yaml', disk)).designs()]);
});
