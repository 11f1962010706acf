// Turns a vector row into trials. Each loads the whole state, runs one instruction and writes the whole state out.
import { operandsOf } from '../../../core-sim/isa/encoding.ts';
import type { Instruction, InstructionRow } from '../../../core-sim/isa/instruction.ts';
import { type Isa, parseIsa } from '../../../core-sim/isa/isa-string.ts';
import { whyIllegal } from '../../../core-sim/isa/vector/legality.ts';
import { EdgeValues } from '../../support/edge-values.ts';
import { showWords, type Trial } from '../../support/qemu-comparison.ts';
import { HEADER_BYTES, INPUT_WORDS, VectorInputs } from './vector-inputs.ts';
import { assemblyOf, instructionOf, showVtype, VTYPES } from './vector-instructions.ts';
import { qemuIsRight, specifiedAs } from './vector-qemu-gaps.ts';

const OUTPUT_WORDS = ['a2', 'fa2', 'fcsr', 'vcsr', 'vl', 'vtype', 'vstart'] as const;
/** The bits of vta and vma. */
const POLICIES = [0x00, 0x40, 0x80, 0xc0];
/** To find registers that are legal at some vtype. */
const ATTEMPTS = 100;

const inputAt = (word: (typeof INPUT_WORDS)[number]) => `${8 * INPUT_WORDS.indexOf(word)}(s0)`;
const outputAt = (word: (typeof OUTPUT_WORDS)[number]) => `${8 * OUTPUT_WORDS.indexOf(word)}(s1)`;

/** What trials call, so that each is only a few instructions long. A program has it once. */
function subroutines(xlen: number): string {
  const [load, store] = xlen === 64 ? ['ld', 'sd'] : ['lw', 'sw'];
  const eachRegister = (access: string, from: string) =>
    `addi t0, ${from}, ${HEADER_BYTES}; csrr t1, vlenb; slli t1, t1, 3
     ${[0, 8, 16, 24].map((first) => `${access} v${first}, (t0); add t0, t0, t1`).join('\n')}`;
  return `
    j 1f
    load_state:
      ${eachRegister('vl8re8.v', 's0')}
      ${load} t0, ${inputAt('vtype')}; ${load} t1, ${inputAt('avl')}; vsetvl x0, t1, t0
      ${load} a0, ${inputAt('a0')}; ${load} a1, ${inputAt('a1')}; fld fa0, ${inputAt('fa0')}
      li a2, 0; fmv.w.x fa2, x0
      ${(['fcsr', 'vcsr', 'vstart'] as const).map((csr) => `${load} t0, ${inputAt(csr)}; csrw ${csr}, t0`).join('\n')}
      ret
    save_scalars:
      ${store} a2, ${outputAt('a2')}; fsd fa2, ${outputAt('fa2')}
      ${OUTPUT_WORDS.slice(2)
        .map((csr) => `csrr t0, ${csr}; ${store} t0, ${outputAt(csr)}`)
        .join('\n')}
      ret
    save_registers:
      ${eachRegister('vs8r.v', 's1')}
      ret
    1:`;
}

/** A load reads the input's image of the registers, and a store writes where the output would have that image. */
function around(text: string, { semantics }: InstructionRow): string {
  const direction = semantics.kind === 'vectorMemory' ? semantics.direction : undefined;
  const rebase = direction ? `add a0, a0, ${direction === 'load' ? 's0' : 's1'}; addi a0, a0, ${HEADER_BYTES}` : '';
  return `call load_state; ${rebase}\n${text}\ncall save_scalars; ${direction === 'store' ? '' : 'call save_registers'}`;
}

export interface VectorMachine {
  readonly isa: string;
  readonly vlen: number;
  readonly agnosticFill: 'undisturbed' | 'ones';
}

/** One instruction of a row. */
export interface TrialPlan {
  readonly registers: (values: EdgeValues) => () => number;
  /** Either, if it is not given. */
  readonly masked?: boolean;
  /** At how many of its legal pairs of SEW and LMUL it runs. */
  readonly vtypes: number;
}

export class VectorTrials {
  private readonly machine: VectorMachine;
  private readonly isa: Isa;
  private readonly values = new EdgeValues();
  private readonly inputs: VectorInputs;

  constructor(machine: VectorMachine) {
    this.machine = machine;
    this.isa = parseIsa(machine.isa);
    this.inputs = new VectorInputs(this.values, this.isa.xlen, machine.vlen);
  }

  of(row: InstructionRow, plans: readonly TrialPlan[]): Trial[] {
    return plans.flatMap((plan) => this.legalTrial(row, plan) ?? []);
  }

  /** Makes trials ready to be one program. */
  linked([first, ...rest]: readonly Trial[]): Trial[] {
    const prefix = (code: string) => `${subroutines(this.isa.xlen)}\n${code}`;
    return [
      { ...first, code: prefix(first.code), specification: first.specification && prefix(first.specification) },
      ...rest,
    ];
  }

  private legalTrial(row: InstructionRow, { registers, masked, vtypes }: TrialPlan): Trial | undefined {
    const { values } = this;
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const vm = masked === undefined ? values.below(2) : Number(!masked);
      const trial = this.trial(instructionOf(row, registers(values), values, vm), vtypes);
      if (trial) return trial;
    }
    return undefined;
  }

  private trial(instruction: Instruction, most: number): Trial | undefined {
    const { isa, machine, values } = this;
    const { row } = instruction;
    const vtypes = VTYPES.map((vtype) => vtype | values.pick(POLICIES)).filter(
      (vtype) => !whyIllegal(instruction, vtype, { isa, vlen: machine.vlen }) && qemuIsRight(row, vtype, isa.xlen),
    );
    if (vtypes.length === 0) return undefined;
    while (vtypes.length > most) vtypes.splice(values.below(vtypes.length), 1);
    const name = assemblyOf(instruction);
    const specification = specifiedAs(name);
    return {
      name,
      code: around(name, row),
      specification: specification && around(specification, row),
      inputs: vtypes.map((vtype) => this.inputs.draw(instruction, vtype)),
      outputBytes: HEADER_BYTES + this.inputs.registerBytes,
      showInput: (input) => `${showVtype(input[0])} ${this.showState(input, INPUT_WORDS, instruction)}`,
      showOutput: (output) => this.showState(output, OUTPUT_WORDS, instruction),
    };
  }

  /** The header, and the first register of each operand. */
  private showState(state: Uint8Array, words: readonly string[], instruction: Instruction): string {
    const vlenb = this.machine.vlen / 8;
    const header = words.map((word, index) => `${word}=${showWords(state.subarray(8 * index, 8 * index + 8))}`);
    const named = operandsOf(instruction.row).filter(({ kind }) => kind === 'v');
    const shown = [...new Set([0, ...named.map(({ field }) => instruction[field])])];
    const registers = shown.map(
      (each) => `v${each}=[${showWords(state.subarray(HEADER_BYTES + each * vlenb).subarray(0, vlenb))}]`,
    );
    return [...header, ...registers].join(' ');
  }
}
