// Directives about the assembly as a whole.
import { needsOtherXlen } from '../../../isa/missing-extension.ts';
import { unknownName } from '../../../names.ts';
import { assumedVlen } from '../../program.ts';
import { LimitReached, Mistake } from '../mistakes.ts';
import { type Directive, type Directives, ignored } from './directive.ts';

const compression =
  (isOn: boolean): Directive =>
  (_, assembly) => {
    assembly.compresses = isOn;
  };

const WHOLE_ISA = /^rv(32|64)/;
const namesCompression = (isaString: string): boolean => /^rv[^_sxz]*c|_(c|zca)(\d|_|$)/.test(isaString);

/** The machine's ISA decides which instructions exist, so only adding or removing compression has an effect. */
const architecture: Directive = (scanner, assembly) => {
  scanner.expect(',');
  for (const change of scanner
    .rest()
    .split(',')
    .map((each) => each.trim())) {
    if (WHOLE_ISA.test(change)) assembly.compresses = namesCompression(change);
    else if (/^[+-](c|zca)$/.test(change)) assembly.compresses = change.startsWith('+');
  }
};

const popOptions: Directive = (_, assembly) => {
  const pushed = assembly.pushedOptions.pop();
  if (pushed === undefined) throw new Mistake('this .option pop has no .option push');
  assembly.compresses = pushed;
};

const WITHOUT_EFFECT = ['relax', 'norelax', 'pic', 'nopic', 'csr-check', 'no-csr-check', 'exact', 'noexact'];

const options = new Map<string, Directive>([
  ['rvc', compression(true)],
  ['norvc', compression(false)],
  ['arch', architecture],
  ['push', (_, assembly) => assembly.pushedOptions.push(assembly.compresses)],
  ['pop', popOptions],
  ...WITHOUT_EFFECT.map((name) => [name, ignored] as const),
]);

const option: Directive = (scanner, assembly) => {
  const { offset } = scanner;
  const name = scanner.match(/[\w-]{1,40}/y) ?? scanner.fail('an option');
  const directive = options.get(name);
  if (!directive) throw new Mistake(unknownName('option', name, options.keys()), offset);
  directive(scanner, assembly);
};

const attribute: Directive = (scanner, assembly) => {
  if (!scanner.match(/(5|arch|Tag_RISCV_arch)\s*,/y)) return ignored(scanner, assembly);
  const { offset } = scanner;
  const isaString = scanner.string().toLowerCase();
  const stated = WHOLE_ISA.exec(isaString)?.[1];
  if (stated && Number(stated) !== assembly.isa.xlen) {
    throw new LimitReached(needsOtherXlen('this program', assembly.isa), offset);
  }
  assembly.minVlen = assumedVlen(isaString);
  assembly.compresses = namesCompression(isaString);
};

const raiseError: Directive = (scanner) => {
  throw new Mistake(scanner.atEnd ? 'the source asks for an error here' : scanner.string());
};

export const optionDirectives: Directives = {
  '.option': option,
  '.attribute': attribute,
  '.error .err': raiseError,
  '.warning .print .list .nolist .title .sbttl .eject .psize': ignored,
  '.file .loc .loc_mark_labels .ident .addrsig .addrsig_sym .cg_profile .gnu_attribute .func .endfunc': ignored,
};
