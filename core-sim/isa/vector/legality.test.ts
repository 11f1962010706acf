import { describe, expect, test } from 'vitest';
import { runVector, vectorFault } from '../../../tests/support/vector-program.ts';
import { operandsOf } from '../encoding.ts';
import { placeOperand } from '../operands.ts';
import { instructionTable } from '../table.ts';

/** As a word, since an assembler refuses some of these. The numbers are the operands in order; 0 in `vm` is masked. */
function encoded(name: string, ...values: number[]): string {
  const row = instructionTable.find((each) => each.name === name) ?? expect.unreachable(name);
  return `.word ${operandsOf(row).reduce((word, each, index) => word | placeOperand(each, values[index] ?? 1), row.match) >>> 0}`;
}

/** Leaves a0 pointing at memory. */
const at = (vtype: string, code: string) => `addi a0, sp, -1024; vsetivli x0, 1, ${vtype}, ta, ma; ${code}`;
const A0 = 10;

function expectIllegal(code: string, why: string, options = {}) {
  expect(vectorFault(code, options)).toMatchObject({
    kind: 'illegal-instruction',
    message: expect.stringContaining(why),
  });
}

function expectLegal(code: string, options = {}) {
  expect(runVector(`${code}; li a0, 1`, options).a0).toBe(1);
}

describe('register groups', () => {
  test.for([
    [
      'e8, m4',
      'vadd.vv v8, v18, v4',
      'vadd.vv at SEW 8 and LMUL 4: vs2 is a group of 4 registers, so it must start at a multiple of 4, not at v18',
    ],
    ['e8, m8', 'vwadd.vv v0, v16, v24', 'vd would need EMUL 16'],
    ['e8, m2', 'vle64.v v0, (a0)', 'vd would need EMUL 16'],
    ['e64, m1', 'vwmul.vv v8, v2, v3', 'vd would have 128-bit elements'],
    ['e16, m1', 'vzext.vf4 v8, v2', 'vs2 would have 4-bit elements'],
    ['e32, m4', 'vlseg3e32.v v8, (a0)', '3 fields of 4 registers each are more than 8'],
    ['e32, m1', 'vsseg4e32.v v30, (a0)', '4 fields from v30 would run past v31'],
    ['e32, m1', encoded('vmv2r.v', 8, 3), 'vmv2r.v: vs2 is a group of 2 registers'],
    ['e32, m1', encoded('vadd.vv', 0, 2, 3, 0), 'vd overlaps v0, which holds the mask'],
    ['e32, m1', encoded('vmerge.vvm', 0, 2, 3), 'vd overlaps v0, which holds the mask'],
    ['e32, m1', encoded('vmsbf.m', 0, 2, 0), 'vd overlaps v0, which holds the mask'],
    ['e8, m1', encoded('vwadd.vv', 8, 8, 3), 'vd (v8-v9) overlaps vs2 (v8); a narrower source'],
    ['e8, mf2', encoded('vwadd.vv', 8, 8, 3), 'a narrower source must fill whole registers'],
    ['e8, m1', encoded('vnsrl.wi', 9, 8), 'may overlap only the lowest part'],
    ['e8, m2', encoded('vmseq.vv', 9, 8, 2), 'may overlap only the lowest part'],
    ['e8, m1', encoded('vrgather.vv', 8, 2, 8), 'vd (v8) overlaps vs1 (v8), which this instruction never allows'],
    ['e8, m1', encoded('vslideup.vi', 8, 8), 'never allows'],
    ['e8, m1', encoded('vluxseg2ei8.v', 8, A0, 9), 'never allows'],
  ])('at %s, %s is illegal: %s', ([vtype, code, why]) => expectIllegal(at(vtype, code), why));

  test.for([
    ['e8, m1', 'vwadd.vv v8, v9, v3'],
    ['e8, m1', 'vnsrl.wi v8, v8, 1'],
    ['e8, m2', 'vmseq.vv v0, v0, v2, v0.t'],
    ['e8, m4', 'vredsum.vs v0, v4, v7, v0.t'],
    ['e8, m8', 'vmand.mm v1, v2, v3'],
  ])('at %s, %s is legal', ([vtype, code]) => expectLegal(at(vtype, code)));

  // Reported in riscv-isa-sim#1699.
  test('one narrowing shift runs at m2 and traps at m4, where its groups no longer line up', () => {
    expectLegal(at('e8, m2', 'vnsrl.wi v8, v4, 1'));
    expectIllegal(at('e8, m4', 'vnsrl.wi v8, v4, 1'), 'vs2 is a group of 8 registers');
  });

  test('an instruction is judged anew at each vtype, however often it has run before', () => {
    const loop = 'li s0, 0; 1: srli t0, s0, 8; vsetvl t1, x0, t0; vadd.vv v2, v4, v6; addi s0, s0, 1; j 1b';
    expectIllegal(loop, 'vadd.vv at SEW 8 and LMUL 4');
  });
});

describe('subsets', () => {
  const ZVE32X = { isa: 'rv32im_zve32x' };

  test('Zve32x has no 64-bit elements, nor has v with a VLEN of 32', () => {
    for (const machine of [ZVE32X, { vlen: 32 }]) {
      expectIllegal(at('e32, m1', 'vwadd.vv v8, v2, v3'), 'the widest on this machine have 32', machine);
      expectIllegal(at('e64, m1', 'vadd.vv v8, v2, v3'), 'vill is set', machine);
    }
    expectIllegal(at('e32, m1', 'vle64.v v8, (a0)'), 'needs the extension zve64x', ZVE32X);
    expectIllegal(at('e32, m1', 'vl1re64.v v8, (a0)'), 'the widest on this machine have 32', { vlen: 32 });
  });

  test('RV32 has no 64-bit offsets', () => {
    expectIllegal(at('e64, m1', encoded('vluxei64.v', 8, A0, 2)), 'illegal instruction', { isa: 'rv32gv' });
  });

  test.for(['vmulh.vv', 'vmulhu.vv', 'vmulhsu.vv', 'vsmul.vv'])('%s at SEW 64 needs the whole of v', (name) => {
    const code = `${name} v8, v2, v3`;
    expectLegal(at('e64, m1', code));
    expectLegal(at('e32, m1', code), { isa: 'rv64g_zve64d' });
    expectIllegal(at('e64, m1', code), 'needs the whole extension v', { isa: 'rv64g_zve64d' });
    expectIllegal(at('e64, m1', code), 'a vlen of 128 or more', { vlen: 64 });
  });

  test.for([
    ['zve32x', 'e32', 'vfadd.vv v8, v2, v3', 'zve32f'],
    ['zve64f', 'e64', 'vfadd.vv v8, v2, v3', 'zve64d'],
    ['zve64f', 'e32', 'vfwadd.vv v8, v2, v3', 'zve64d'],
    ['zve64f', 'e64', 'vfmv.f.s fa0, v2', 'zve64d'],
    ['zve64d', 'e16', 'vfwcvt.f.f.v v8, v2', 'zvfhmin'],
    ['zvfhmin', 'e16', 'vfadd.vv v8, v2, v3', 'zvfh'],
    ['zvfhmin', 'e16', 'vfwadd.wf v8, v2, fa0', 'zvfh'],
    ['zvfhmin', 'e16', 'vfncvt.rod.f.f.w v8, v2', 'zvfh'],
    ['zvfhmin', 'e8', 'vfwcvt.f.x.v v8, v2', 'zvfh'],
  ])('with %s at %s, %s needs %s', ([has, sew, code, needed]) => {
    expectIllegal(at(`${sew}, m1`, code), `needs the extension ${needed},`, { isa: `rv64g_${has}` });
    expectLegal(at(`${sew}, m1`, code), { isa: `rv64g_${has}_${needed}` });
  });

  test('only the floating-point side of a conversion needs its extension', () => {
    expectLegal(at('e32, m1', 'vfwcvt.x.f.v v8, v2'), { isa: 'rv64g_zve64f' });
    expectLegal(at('e16, m1', 'vfwcvt.f.x.v v8, v2'), { isa: 'rv64g_zve32f' });
  });

  test('there is no 8-bit floating point', () => {
    expectIllegal(at('e8, m1', 'vfadd.vv v8, v2, v3'), '8-bit floating point, which does not exist');
  });
});

describe('control state', () => {
  test('before any vsetvli, only whole-register instructions run', () => {
    expectIllegal('vadd.vv v8, v2, v3', 'vill is set: no vsetvli has run');
    expectLegal('addi a0, sp, -1024; vl2re32.v v8, (a0); vmv2r.v v2, v8; vs2r.v v2, (a0)');
  });

  // Reported in riscv-isa-sim#1282 and #2011.
  test('arithmetic traps if vstart is not 0, and says so', () => {
    expectIllegal(at('e8, m1', 'csrwi vstart, 3; vadd.vv v8, v2, v3'), 'vadd.vv needs vstart to be 0, not 3');
  });

  test('a reserved mode in frm traps any floating-point instruction, even with vl 0', () => {
    expectIllegal('fsrmi 5; vsetivli x0, 0, e32, m1, ta, ma; vfmv.v.f v8, fa0', 'reserved rounding mode 5');
    expectLegal(`fsrmi 5; ${at('e32, m1', 'vmv.v.i v8, 1')}`);
  });
});
