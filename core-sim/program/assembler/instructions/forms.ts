// The ways in which each mnemonic can be written on an ISA.
import { existsAt, missingExtension } from '../../../isa/decode.ts';
import { operandTableOf } from '../../../isa/encoding.ts';
import type { Encoding } from '../../../isa/instruction.ts';
import { instructionSetOf } from '../../../isa/instruction-set.ts';
import type { Isa } from '../../../isa/isa-string.ts';
import { pseudoInstructions, pseudoOperands } from './pseudo-instructions.ts';
import { parseSyntax, type Syntax } from './syntax.ts';

export interface RealForm {
  readonly syntax: Syntax;
  readonly row: Encoding;
}

export interface PseudoForm {
  readonly syntax: Syntax;
  /** Instructions, with the names of the syntax's operands where their text goes. */
  readonly expansion: readonly string[];
}

export type Form = RealForm | PseudoForm;

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

const pseudosByName = groupBy(pseudoInstructions, ([written]) => written.split(' ', 1)[0]);

export const isPseudoInstruction = (name: string): boolean => pseudosByName.has(name);

export class Forms {
  private readonly isa: Isa;
  private readonly rowsByName: ReadonlyMap<string, readonly Encoding[]>;
  private readonly formsByName = new Map<string, readonly Form[]>();

  constructor(isa: Isa) {
    const { rows, compressedRows } = instructionSetOf(isa);
    this.isa = isa;
    this.rowsByName = groupBy<Encoding>([...rows, ...compressedRows], ({ name }) => name);
  }

  /** Every mnemonic, at either XLEN. */
  names(): string[] {
    return [...this.rowsByName.keys(), ...pseudosByName.keys()];
  }

  has(name: string): boolean {
    return this.rowsByName.has(name) || pseudosByName.has(name);
  }

  /** The forms at this XLEN, in the order to try them. */
  of(name: string): readonly Form[] {
    let forms = this.formsByName.get(name);
    if (!forms) this.formsByName.set(name, (forms = this.build(name)));
    return forms;
  }

  private build(name: string): Form[] {
    const { isa } = this;
    const real = (this.rowsByName.get(name) ?? [])
      .filter((row) => existsAt(row, isa))
      .map((row) => ({ row, syntax: parseSyntax(row.syntax, operandTableOf(row)) }));
    // A mnemonic of the other XLEN has no pseudo-instructions at this one either.
    const pseudos = (real.length === 0 && this.rowsByName.has(name) ? [] : (pseudosByName.get(name) ?? []))
      .filter(([, , appliesTo]) => appliesTo?.(isa) ?? true)
      .map(([written, expansion]) => ({
        syntax: parseSyntax(written.slice(name.length), pseudoOperands),
        expansion: expansion.split('; '),
      }));
    // An instruction that the ISA lacks comes last, since a pseudo-instruction may do its work.
    const lacking = real.filter(({ row }) => missingExtension(row, isa));
    return [...real.filter((form) => !lacking.includes(form)), ...pseudos, ...lacking];
  }
}

const formsByIsa = new WeakMap<Isa, Forms>();

export function formsOf(isa: Isa): Forms {
  let forms = formsByIsa.get(isa);
  if (!forms) formsByIsa.set(isa, (forms = new Forms(isa)));
  return forms;
}
