// Translates the vector kinds of semantics, as execute/vector interprets them.
import { RoundingMode } from '../../../isa/float/rounding.ts';
import { widestElement } from '../../../isa/isa-string.ts';
import { whyIllegal } from '../../../isa/vector/legality.ts';
import { isFloatingPoint } from '../../../isa/vector/register-groups.ts';
import type { VectorSemantics } from '../../../isa/vector/semantics.ts';
import { decodeVtype, isSupportedVtype, vlmaxOf } from '../../../isa/vector/vtype.ts';
import type { Emitter } from '../emitter.ts';
import { box } from '../float/functions.ts';
import { signedRange } from '../formula/range.ts';
import { scalarInput } from '../formula/scalar-lanes.ts';
import { binary, constant, input, type Term, zeroExtended } from '../formula/term.ts';
import { untranslatable } from '../formula/untranslatable.ts';
import { readControl, writeControl } from '../state.ts';
import { type Code, when } from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/numeric.ts';
import { copyRun } from './copy.ts';
import { elementwiseCode, type Formula, reductionCode } from './formula-loops.ts';
import { memoryCode } from './memory-access.ts';
import { Operation } from './operation.ts';

type Of<Kind> = Extract<VectorSemantics, { kind: Kind }>;

/** With x0 as rs1, AVL is as large as can be; with x0 as rd too, it is the present vl. */
function avlOf({ avl }: Of<'configure'>, emitter: Emitter, vlmax: Term): Term {
  const { rd, rs1, imm } = emitter.instruction;
  if (avl === 'immediate') return constant(imm);
  if (rs1 === 0) return rd === 0 ? scalarInput(readControl('vl'), 32) : vlmax;
  return zeroExtended(emitter.source('rs1'), emitter.region.xType.bits);
}

function configureCode(semantics: Of<'configure'>, emitter: Emitter): Code {
  const { isa, vlen } = emitter.region.hart.options;
  const vtype = emitter.instruction.control;
  const isKnown = semantics.vtype === 'immediate' && isSupportedVtype(vtype, widestElement(isa, vlen));
  emitter.modes.noteVtype(isKnown ? vtype : undefined);
  if (!isKnown) return untranslatable();
  const vlmax = constant(vlmaxOf(decodeVtype(vtype), vlen));
  const vl = emitter.region.locals.scratch('i32');
  return [
    writeControl('vl', vl.tee(emitter.lower(binary('min', avlOf(semantics, emitter, vlmax), vlmax), i32))),
    writeControl('vtype', i32.const(vtype)),
    emitter.record(vl.get, i32.const(vtype)),
    emitter.writeDestination(scalarInput(vl.get, 32)),
  ];
}

function firstElementCode({ to }: Of<'firstElement'>, operation: Operation): Code {
  const { emitter, groups, instruction } = operation;
  const { sew } = operation.vtype;
  if (to === 'vector') {
    const value = emitter.lower(operation.scalar() ?? untranslatable(), i64);
    return when(readControl('vl'), i64.stores[sew / 8](operation.positionOf(groups.vd), 0, value));
  }
  const element = input(signedRange(sew), (lanes) => lanes.load(operation.positionOf(groups.vs2), 0, sew));
  return emitter.writeDestination(isFloatingPoint(instruction.row) ? box(constant(sew), element) : element);
}

function registerCopyCode(operation: Operation): Code {
  const { vd, vs2 } = operation.groups;
  const bytes = i32.const((vd?.registers ?? 0) * operation.vlenb);
  return copyRun(operation.emitter.region.module, operation.positionOf(vd), operation.positionOf(vs2), bytes);
}

function withRounding(
  semantics: { formula: string; roundingMode?: number },
  { emitter, instruction }: Operation,
): Formula {
  const { formula, roundingMode = RoundingMode.dynamic } = semantics;
  if (isFloatingPoint(instruction.row)) return { formula, rounding: emitter.modes.rounding(roundingMode) };
  return { formula, rounding: formula.includes('roundoff') ? emitter.modes.assume('vxrm') : 0 };
}

function bodyCode(semantics: Exclude<VectorSemantics, Of<'configure'>>, operation: Operation): Code {
  switch (semantics.kind) {
    case 'elementwise':
      return elementwiseCode(withRounding(semantics, operation), operation);
    case 'reduction':
      return reductionCode(withRounding(semantics, operation), operation);
    case 'vectorMemory':
      return memoryCode(semantics, operation);
    case 'firstElement':
      return firstElementCode(semantics, operation);
    case 'registerCopy':
      return registerCopyCode(operation);
    default:
      return untranslatable();
  }
}

function mayFillWithOnes({ emitter, groups: { vd }, vtype, isMasked }: Operation): boolean {
  if (emitter.region.hart.options.agnosticFill !== 'ones' || !vd || vd.holds === 'registers') return false;
  return vtype.tailAgnostic || vd.holds === 'mask' || (isMasked && vtype.maskAgnostic);
}

export function vectorCode(semantics: VectorSemantics, emitter: Emitter): Code {
  if (semantics.kind === 'configure') return configureCode(semantics, emitter);
  const { instruction, modes, region } = emitter;
  const { vd, vs3 } = instruction.row.vector ?? {};
  const vtype = (vd ?? vs3)?.holds === 'registers' ? 0 : modes.assume('vtype');
  if (whyIllegal(instruction, vtype, region.hart.options)) return untranslatable();
  // A reserved mode in frm traps even where nothing rounds.
  if (isFloatingPoint(instruction.row)) modes.rounding(RoundingMode.dynamic);
  const operation = new Operation(emitter, decodeVtype(vtype));
  return mayFillWithOnes(operation) ? untranslatable() : bodyCode(semantics, operation);
}
