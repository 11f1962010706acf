import { expect, test } from 'vitest';
import { temporaryFolder } from '../../tests/support/folder.ts';
import { diskFiles } from './disk-files.ts';
import { MEBIBYTE } from './file-source.ts';

function reader() {
  const folder = temporaryFolder({ 'a/fits': 'x'.repeat(MEBIBYTE), 'a/large': 'x'.repeat(MEBIBYTE + 1) });
  return (written: string) => diskFiles.read(written, { from: `${folder}/b/sweep.yaml`, mostBytes: MEBIBYTE });
}

test.each(['../a/fits', '..\\a\\fits'])('%s is relative to the file that names it', (written) => {
  expect(reader()(written).bytes.length).toBe(MEBIBYTE);
});

test.each([
  ['../a/large', 'larger than the limit of 1 MiB'],
  ['../a', 'it is a folder'],
  ['missing', 'b/missing: there is no such file'],
])('reading %s says why it cannot', (written, cause) => {
  expect(() => reader()(written)).toThrow(cause);
});
