import { expect, test } from 'vitest';
import { expectRightAnswers, hartOptions, kernelProgram } from '../../../tests/support/kernels.ts';
import { runOnce } from '../../../tests/support/run-program.ts';
import { buildKernel } from '../build.ts';
import { decodeElements } from '../element-types.ts';
import { byteCount } from '../kernel.ts';
import { Random } from '../random.ts';
import { drawFrame, movingScene } from './frames.ts';
import { sad } from './kernel.ts';
import { estimateMotion } from './reference.ts';

const frameOf = (rows: number[][]) => drawFrame(rows[0].length, rows.length, (x, y) => rows[y][x]);

test('the reference sums absolute differences', () => {
  const square = (pixels: number[]) => frameOf([pixels.slice(0, 2), pixels.slice(2)]);
  const search = { block: 2, range: 0 };
  expect(estimateMotion(square([1, 2, 3, 4]), square([1, 2, 3, 5]), search)).toEqual([0, 0, 1]);
  expect(estimateMotion(square([255, 0, 9, 4]), square([0, 255, 4, 9]), search)).toEqual([0, 0, 520]);
});

test('a vector points to where the block was, edges repeat, and the first of equals wins', () => {
  const matches = estimateMotion(frameOf([[10, 20, 30]]), frameOf([[20, 30, 30]]), { block: 1, range: 1 });
  // There is one row, so every dy is as good as the first. The last pixel is also found beyond the edge, at dx 1.
  expect(matches).toEqual([1, -1, 0, 1, -1, 0, 0, -1, 0]);
});

test('the frames show a subject and a background that move differently', () => {
  const matches = estimateMotion(...movingScene(64, 64, 4, new Random(1)), { block: 8, range: 4 });
  const vectorAt = (across: number, down: number) => matches.slice(3 * (8 * down + across)).slice(0, 2);
  expect(vectorAt(1, 1)).toEqual(vectorAt(6, 6));
  expect(vectorAt(3, 3)).toEqual(vectorAt(4, 4));
  expect(vectorAt(3, 3)).not.toEqual(vectorAt(1, 1));
});

test.each(['scalar', 'rvv'])('%s holds the largest SAD, and keeps the first of equal candidates', (variant) => {
  const source = kernelProgram(sad, variant, { width: 16, height: 16, block: 16, range: 3 });
  const { program } = buildKernel(source, hartOptions('rv32im_zve32x'));
  const addressOf = (label: string) => program.symbols.get(label)!.address;
  const { inputs } = sad.layout(source.with);
  for (const [label, shade] of Object.entries({ current: 255, previous: 0 })) {
    const data = program.segments.findLast(({ address }) => address <= addressOf(label))!;
    const start = addressOf(label) - data.address;
    data.bytes.fill(shade, start, start + byteCount(inputs[label]));
  }
  const { memory } = runOnce(program, { isa: 'rv32im_zve32x', vlen: 32 });
  const match = decodeElements('int32', memory.slice(addressOf('matches'), 12, 'load'));
  expect(Array.from(match)).toEqual([-3, -3, 16 * 16 * 255]);
});

test.each([
  { width: 2051, height: 3, block: 2, range: 1 },
  { width: 2, height: 2, block: 2, range: 64 },
])('rows may be longer than an immediate reaches or a vector holds: %j', (given) => {
  expectRightAnswers(sad, given, 32);
});
