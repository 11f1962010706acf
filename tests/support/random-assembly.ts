// Random programs that exercise timing: nested loops, calls, branches on data, and every kind of unit.
import fc from 'fast-check';

const x = fc.constantFrom('t0', 't1', 't2', 'a1', 'a2', 'a3', 'zero');
const f = fc.constantFrom('f0', 'f1', 'f2');
const offset = fc.constantFrom(0, 2, 4, 12, 62, 256, 1024);
const mask = fc.constantFrom('', '', ', v0.t');
/** Three different groups, aligned for any register count, so that every instruction below is legal. */
const groups = fc.shuffledSubarray(['v8', 'v16', 'v24'], { minLength: 3 });

const scalar = fc.oneof(
  fc
    .tuple(fc.constantFrom('add', 'xor', 'sll', 'mul', 'mulh', 'divu', 'rem'), x, x, x)
    .map(([op, ...rest]) => `${op} ${rest.join()}`),
  fc.tuple(x, x, fc.integer({ min: 0, max: 13 })).map((operands) => `addi ${operands.join()}`),
  fc
    .tuple(fc.constantFrom('lw', 'lbu', 'sw', 'sh'), x, offset)
    .map(([op, register, at]) => `${op} ${register}, ${at}(s1)`),
  fc.tuple(fc.constantFrom('fadd.s', 'fdiv.s', 'fsgnj.s'), f, f, f).map(([op, ...rest]) => `${op} ${rest.join()}`),
  fc.constantFrom(
    'fence',
    'fence.i',
    'csrr t0, vlenb',
    'fmadd.s f0, f1, f2, f0',
    'amoadd.w t1, t2, (a0)',
    'c.addi t0, 1',
    'c.mv a1, a2',
  ),
  fc.constantFrom('call leaf', 'call branchy', 'call shuffle', 'call move_pointer'),
);

const vectorForms = [
  'vadd.vv D, A, B',
  'vmacc.vv D, A, B',
  'vmul.vx D, A, t0',
  'vdivu.vv D, A, B',
  'vwmacc.vv D, A, B',
  'vnsrl.wi D, A, 1',
  'vredsum.vs D, A, B',
  'vslideup.vx D, A, a1',
  'vslidedown.vi D, A, 3',
  'vrgather.vv D, A, B',
  'vid.v D',
  'vcpop.m t1, A',
  'vle8.v D, (s1)',
  'vle16.v D, (s1)',
  'vse16.v A, (s1)',
  'vlse16.v D, (s1), s3',
  'vsse8.v A, (s1), s3',
  'vlseg2e8.v D, (s1)',
  'vluxei8.v D, (s1), A',
  'vle8ff.v D, (s1)',
  'vmseq.vv v0, A, B',
];
const unmaskedForms = [
  'vmv.x.s t2, A',
  'vmv.s.x D, t0',
  'vcompress.vm D, A, B',
  'vmv2r.v D, A',
  'vl1re8.v D, (s1)',
  'vmerge.vvm D, A, B, v0',
];

const vector = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(fc.constantFrom(...vectorForms), mask).map((parts) => parts.join('')) },
  fc.constantFrom(...unmaskedForms),
  fc
    .tuple(fc.constantFrom('zero', 's4', 's3'), fc.constantFrom('e8', 'e16'), fc.constantFrom('mf2', 'm1', 'm2'))
    .map((operands) => `vsetvli t0, ${operands.join()}, ta, ma`),
);

const vectorInstruction = fc
  .tuple(vector, groups)
  .map(([form, [d, a, b]]) => form.replace(/\bD\b/, d).replace(/\bA\b/, a).replace(/\bB\b/, b));

function body(instruction: fc.Arbitrary<string>, depth: number): fc.Arbitrary<string> {
  const straight = fc.array(instruction, { minLength: 1, maxLength: 8 }).map((lines) => lines.join('\n'));
  if (depth === 0) return straight;
  const inner = body(instruction, depth - 1);
  const [counter, label] = [`s${6 + depth}`, depth];
  const loop = fc
    .tuple(fc.integer({ min: 1, max: 12 }), inner)
    .map(
      ([passes, text]) =>
        `li ${counter}, ${passes}\n${label}: ${text}\naddi ${counter}, ${counter}, -1\nbnez ${counter}, ${label}b`,
    );
  const sometimes = inner.map((text) => `call shuffle\nandi t6, s2, 3\nbeqz t6, 1${label}f\n${text}\n1${label}:`);
  return fc.array(fc.oneof(straight, loop, sometimes), { minLength: 1, maxLength: 3 }).map((parts) => parts.join('\n'));
}

const frame = (text: string) => `
_start:   la a0, buffer
          mv s1, a0
          li s2, 12345
          li s3, 24
          li s4, 5
          li s5, 20
          vsetvli t0, zero, e16, m1, ta, ma
again:    ${text}
          addi s5, s5, -1
          bnez s5, again
          call leaf
          mv a0, t0
          li a7, 93
          ecall
leaf:     add t0, t0, a1
          ret
branchy:  andi t6, s2, 4
          beqz t6, leaf
          ret
shuffle:  slli t6, s2, 13
          xor s2, s2, t6
          srli t6, s2, 17
          xor s2, s2, t6
          slli t6, s2, 5
          xor s2, s2, t6
          andi s4, s2, 15
          ret
move_pointer:
          andi t6, s2, 0x7fe
          add s1, a0, t6
          ret
          .bss
          .balign 64
buffer:   .zero 16384`;

/** Each ends by itself, and has a function `leaf` to measure. */
export const randomAssembly = fc.oneof(body(scalar, 2), body(fc.oneof(scalar, vectorInstruction), 2)).map(frame);
