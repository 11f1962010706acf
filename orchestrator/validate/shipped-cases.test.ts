import { readFileSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { diskFiles } from '../files/disk-files.ts';
import { loadPresets } from '../machines/load-machine.ts';
import { packageRoot } from '../package-root.ts';
import { summaryRows } from './describe-results.ts';
import { judgeSet, type SetResult } from './judge.ts';
import { readCaseFile } from './read-case-file.ts';
import { shippedCaseFiles } from './shipped-cases.ts';

let results: SetResult[];

beforeAll(() => {
  results = shippedCaseFiles().flatMap((file) => judgeSet(readCaseFile(file, diskFiles)));
}, 900_000);

it('keeps every case within its tolerance, with its recorded exit code and instructions', () => {
  const failures = results.flatMap(({ machine, cases }) =>
    cases.filter(({ status }) => status === 'failed').map((each) => ({ machine, ...each })),
  );
  expect(failures).toEqual([]);
});

it('keeps every set within its mean', () => {
  expect(summaryRows(results.filter(({ status }) => status === 'failed')).slice(1)).toEqual([]);
});

it('has cases for every preset that claims evidence, and cases from RTL for those that are validated', () => {
  for (const { name, evidence } of loadPresets().filter((preset) => preset.evidence.kind !== 'illustrative')) {
    const kinds = results.flatMap(({ machine, cases }) => (machine === name ? cases.map((each) => each.evidence) : []));
    expect(kinds, name).not.toEqual([]);
    if (evidence.kind === 'validated') expect(kinds, name).toContain('rtl');
  }
});

it('has its current errors in docs/accuracy.md (to write them: npm run accuracy)', async () => {
  const page = path.join(packageRoot, 'docs/accuracy.md');
  const [header, ...rows] = summaryRows(results);
  const table = [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |\n`).join('');
  await expect(readFileSync(page, 'utf8').replace(/^\| machine .*\n(\|.*\n)*/m, table)).toMatchFileSnapshot(page);
});
