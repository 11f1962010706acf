import { count, lmul, seed } from '../common-parameters.ts';
import { defineKernel } from '../kernel.ts';
import { standardVariants } from '../variants.ts';
import { advanceTable, checksumOf } from './polynomial.ts';

const SLICES = 8;
const MOST_BRAIDS = 256;

/** The vector code's interleaved streams of words. They do not depend on VLEN, since their tables depend on them. */
const braidsFor = (n: number): number => Math.min(MOST_BRAIDS, 2 ** Math.floor(Math.log2(Math.max(1, n / 4))));

/** In words: from one round of the braids to the next, and then each half of that. */
function foldDistances(n: number): number[] {
  const braids = braidsFor(n);
  return Array.from({ length: Math.log2(braids) + 1 }, (_, halvings) => braids >> halvings);
}

export const crc32 = defineKernel({
  name: 'crc32',
  description: 'The CRC-32 of Ethernet and zlib, by table look-up.',
  parameters: { n: count('bytes', 65536, 'Length of the message.'), lmul, seed },
  variants: standardVariants,

  layout: ({ n }) => ({
    inputs: {
      message: { type: 'uint8', shape: [n] },
      slices: { type: 'uint32', shape: [SLICES, 256], isTable: true },
      folds: { type: 'uint32', shape: [foldDistances(n).length, 4, 256], isTable: true },
    },
    outputs: { checksum: { type: 'uint32', shape: [1] } },
    // A mask, a shift and two exclusive ors for each byte, with one table.
    operations: 4 * n,
    constants: { BRAIDS: braidsFor(n) },
  }),

  problem({ n }, random) {
    const message = random.integers(0, 255, n);
    const slices = Array.from({ length: SLICES }, (_, slice) => advanceTable(slice + 1)).flat();
    const folds = foldDistances(n).flatMap((words) => [0, 1, 2, 3].flatMap((byte) => advanceTable(4 * words - byte)));
    return { inputs: { message, slices, folds }, reference: () => ({ checksum: [checksumOf(message)] }) };
  },
});
