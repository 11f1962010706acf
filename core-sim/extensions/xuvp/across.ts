// Instructions that join several elements, or move them to other places.
import type { RowBody } from '../../isa/instruction.ts';
import { alu, multiplier, permuter, reduction } from './engines.ts';
import { saturate, shiftRight } from './fixed-point.ts';
import { uvpRow } from './format.ts';

const THREE_VECTORS = 'ud, us1, us2, length, width, vm';
const INDEX_BITS = 16;

const complexMultiply = uvpRow({
  name: 'cplxmul',
  code: 20,
  syntax: THREE_VECTORS,
  ...multiplier((bits) => 2 * bits, 4, 2),
  uses: ({ vd, vs1, vs2 }) => ({
    reads: [vs1, vs2].map((head) => ({ head, parts: 2 })),
    writes: [{ head: vd, parts: 2 }],
  }),
  run({ vd, vs1, vs2, length, bits }, { state, isActive }) {
    const heads = [vd, vs1, vs2].flatMap((head) => [head, head + state.registersFor(length, bits)]);
    const [real, imaginary, ...sources] = heads.map((head) => state.vector(head, length, bits));
    const [a, b, c, d] = sources.map((source) => source.slice());
    const scale = (value: number): number => saturate(shiftRight(value, state.csrs.vshamt), bits);
    for (let i = 0; i < length; i++) {
      if (!isActive(i)) continue;
      real[i] = scale(a[i] * c[i] - b[i] * d[i]);
      imaginary[i] = scale(a[i] * d[i] + b[i] * c[i]);
    }
  },
});

/** `length` counts the indices. The vector that they point into has `vsglen` elements, and is needed whole. */
function permutation(name: 'gather' | 'scatter', code: number): RowBody {
  const gathers = name === 'gather';
  return uvpRow({
    name,
    code,
    syntax: THREE_VECTORS,
    isAsymmetric: true,
    ...permuter,
    uses({ vd, vs1, vs2, otherLength }) {
      const indexed = { length: otherLength, whole: true };
      return {
        reads: [
          { head: vs1, ...(gathers && indexed) },
          { head: vs2, bits: INDEX_BITS },
        ],
        writes: [{ head: vd, ...(!gathers && indexed) }],
      };
    },
    run({ vd, vs1, vs2, length, otherLength, bits }, { state, isActive }) {
      const indices = new Uint16Array(state.vector(vs2, length, INDEX_BITS));
      const source = state.vector(vs1, gathers ? otherLength : length, bits).slice();
      const results = state.vector(vd, gathers ? length : otherLength, bits);
      for (let i = 0; i < length; i++) {
        if (!isActive(i)) continue;
        if (gathers) results[i] = indices[i] < otherLength ? source[indices[i]] : 0;
        else if (indices[i] < otherLength) results[indices[i]] = source[i];
      }
    },
  });
}

function reduce(
  name: string,
  code: number,
  start: (bits: number) => number,
  join: (a: number, b: number) => number,
): RowBody {
  return uvpRow({
    name,
    code,
    syntax: 'ud, us2, length, width, vm',
    ...reduction,
    uses: ({ vd, vs2 }) => ({ reads: [{ head: vs2 }], writes: [{ head: vd, length: 1, whole: true }] }),
    run({ vd, vs2, length, bits }, { state, isActive }) {
      let total = start(bits);
      for (const [i, element] of state.vector(vs2, length, bits).entries())
        if (isActive(i)) total = join(total, element);
      state.vector(vd, 1, bits)[0] = total;
    },
  });
}

const numberElements = uvpRow({
  name: 'index',
  code: 25,
  syntax: 'ud, length, width, vm',
  ...alu,
  uses: ({ vd }) => ({ reads: [], writes: [{ head: vd }] }),
  run({ vd, length, bits }, { state, isActive }) {
    const results = state.vector(vd, length, bits);
    for (let i = 0; i < length; i++) if (isActive(i)) results[i] = i;
  },
});

const invertMask = uvpRow({
  name: 'vmnot',
  code: 26,
  syntax: 'length, width',
  ...alu,
  uses: () => ({ reads: [{ head: 'mask' }], writes: [{ head: 'mask' }] }),
  run({ length, bits }, { state }) {
    // There are flags only for as many elements as the registers can hold.
    for (const i of state.vector(0, length, bits).keys()) state.mask[i] ^= 1;
  },
});

export const acrossElements: readonly RowBody[] = [
  complexMultiply,
  permutation('gather', 21),
  permutation('scatter', 22),
  reduce(
    'redsum',
    23,
    () => 0,
    (a, b) => a + b,
  ),
  reduce('redmax', 24, (bits) => saturate(-Infinity, bits), Math.max),
  numberElements,
  invertMask,
];
