import { expect, test } from 'vitest';
import { madeUpPoint, madeUpSnapshot } from '../../../tests/support/made-up-nightly.ts';
import { compareRuns } from '../compare.ts';
import { type RunReport, summariseChanges } from '../run-report.ts';
import type { SnapshotPoint } from '../snapshot.ts';
import { countVerdicts } from '../verdicts.ts';
import { reportFormats } from './formats.ts';

const { text, markdown, junit } = reportFormats;

function reportOf(before: SnapshotPoint[], now: SnapshotPoint[]): RunReport {
  const snapshot = madeUpSnapshot(now, { machines: { core: { loadLatency: 3 } } });
  const points = compareRuns({ snapshot, skipped: [] }, madeUpSnapshot(before), 0);
  const run = { id: 2, suite: 'suite', ranAt: '2026-01-02T03:04:05.000Z', accepted: false, threshold: 0 };
  const found = { points, counts: countVerdicts(points), changed: summariseChanges(points) };
  return { ...run, ...found, status: 'failed', comparedWith: { file: 'accepted.json' } };
}

test('every form says how much slower a point is, what changed and which causes grew', () => {
  const report = reportOf([madeUpPoint(1000)], [madeUpPoint(1020, { stalls: { issue: 990, loadUse: 30 } })]);
  for (const { render } of [text, markdown, junit]) {
    expect(render(report)).toContain('1,000 → 1,020 cycles (+2.0%)');
    expect(render(report)).toContain('changed: machine (loadLatency 2 → 3); grew: loadUse +30');
  }
});

test('text shows the ten worst of many, and JUnit has a case for each point', () => {
  const points = (more: number) => Array.from({ length: 30 }, (_, n) => madeUpPoint(100 + n * more, { with: { n } }));
  const report = reportOf(points(0), points(1));
  expect(text.render(report)).toMatch(/Regressed \(29\)\n {2}gemm n=29 [^]*n=20 .*\n.*\n {2}and 19 more/);
  expect(junit.render(report)).toContain('<testsuite name="suite" tests="30" failures="29" errors="0"');
  expect(junit.render(report).match(/<failure /g)).toHaveLength(29);
});

test('names stay text in every form', () => {
  const report = reportOf([], [madeUpPoint('wrong', { kernel: '<b>|[a](b)&"\x1b[2J' })]);
  for (const { render } of Object.values(reportFormats)) expect(render(report)).not.toContain('\x1b');
  expect(markdown.render(report)).toContain(String.raw`| \<b\>\|\[a\](b)\&"\\u001b\[2J n=8`);
  expect(junit.render(report)).toContain(String.raw`classname="&#60;b&#62;|[a](b)&#38;&#34;\u001b[2J n=8"`);
});
