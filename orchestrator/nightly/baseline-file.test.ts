import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../../tests/support/folder.ts';
import { madeUpPoint, madeUpSnapshot } from '../../tests/support/made-up-nightly.ts';
import { openBaselineFile } from './baseline-file.ts';

const snapshotWith = (cycles: number) =>
  madeUpSnapshot([madeUpPoint(cycles), madeUpPoint('wrong "answer"', { kernel: 'é\n' })]);

function written(cycles: number) {
  const file = path.join(temporaryFolder(), 'new/accepted.json');
  openBaselineFile(file).write(snapshotWith(cycles));
  return { file, text: readFileSync(file, 'utf8') };
}

test('a changed point changes one line', () => {
  const [before, after] = [written(100), written(101)];
  const lines = before.text.split('\n');
  expect(after.text.split('\n').filter((line, at) => line !== lines[at])).toEqual([expect.stringContaining('101')]);
  expect(readdirSync(path.dirname(after.file))).toEqual(['accepted.json']);
});

test('the file reads back the same however an editor saves it, and an empty one is a first run', () => {
  const { file, text } = written(100);
  for (const saved of [text, `\ufeff${text.replaceAll('\n', '\r\n')}`, Buffer.from(`\ufeff${text}`, 'utf16le')]) {
    writeFileSync(file, saved);
    expect(openBaselineFile(file).snapshot).toMatchObject(snapshotWith(100));
  }
  writeFileSync(file, '\n');
  expect(openBaselineFile(file).snapshot).toBeUndefined();
});

test.each([
  ['  "simulator"', '<<<<<<< HEAD\n  "simulator"', /accepted.json:3: .*merge conflict/],
  ['"simulator":', '"simulator"', /accepted.json:3: .*not valid JSON/],
  ['"format": 1', '"format": 2', /format: this release reads format 1/],
  ['"cycles":100', '"cycles":"many"', /points\[0\]: a point needs a whole number of cycles/],
])('with %j turned into %j, it is refused at that place', (from, to, message) => {
  const { file, text } = written(100);
  writeFileSync(file, text.replace(from, to));
  expect(() => openBaselineFile(file)).toThrow(message);
});
