import path from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../../tests/support/folder.ts';
import { memoryFiles } from '../../tests/support/memory-files.ts';
import { requireTool } from '../../tests/support/system-tools.ts';
import { submission as schema } from '../api/schemas/submission.ts';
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
  const { submission } = gatherSubmission('work/s.yaml', false, disk);
  const names = submission.files.map(({ name }) => name);
  expect(names.sort()).toEqual(['cores/base.yaml', 'cores/wide.yaml', 'work/src/a.s', 'work/src/b.s']);
  expect([...planSubmission(submission).designs()]).toEqual([...(await loadPlan('work/s.yaml', disk)).designs()]);
});

test('C is compiled by the sender for each machine, and the server plans it alike, skipped points too', async (context) => {
  requireTool(context, 'clang');
  const folder = temporaryFolder({
    's.yaml': 'sweep: { isa: [rv32i, rv32im], vlen: [128, 256] }\nkernels: [{ file: a.c, with: { N: [1, 2] } }]',
    'a.c': '#include "n.h"\n#ifndef __riscv_mul\n#error no multiplier\n#endif\nint main(void) { return TWICE; }',
    'n.h': '#define TWICE (2 * N)',
  });
  const file = path.join(folder, 's.yaml');
  const sent = schema.parse(JSON.parse(JSON.stringify(gatherSubmission(file).submission)));
  expect(sent.builds?.map((build) => 'base64' in build)).toEqual([false, true, false, true]);
  expect([...planSubmission(sent).designs()]).toEqual([...(await loadPlan(file)).designs()]);
  for (const builds of [[], sent.builds?.slice(0, 2)]) {
    expect(() => planSubmission({ ...sent, builds })).toThrow('a.c needs a compiler, and a server runs none');
  }
});
