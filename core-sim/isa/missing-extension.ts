import type { Extension } from './extensions.ts';
import type { Isa } from './isa-string.ts';

/** The presets that have every standard extension. */
export const COMPLETE_PRESETS = { 32: 'generic', 64: 'generic64' } as const;

/** Most people know the compressed extensions only as the letter that brings them all, with f and d. */
function nameToAdd(extension: Extension, { extensions }: Isa): string {
  if (!extension.startsWith('zc')) return extension;
  return extensions.has('c') ? extension.slice('zc'.length) : `c (${extension})`;
}

/** Says that `what` needs an extension, and which machine has it. */
export function needsExtension(what: string, extension: Extension, isa: Isa): string {
  const remedy = extension.startsWith('x')
    ? `a machine with isa ${isa.name}_${extension} has it`
    : `the machine ${COMPLETE_PRESETS[isa.xlen]} has it`;
  return `${what} needs the extension ${nameToAdd(extension, isa)}, which ${isa.name} lacks; ${remedy}`;
}

export function needsOtherXlen(what: string, isa: Isa): string {
  const other = isa.xlen === 32 ? 64 : 32;
  return `${what} needs RV${other}, and this machine is RV${isa.xlen}; the machine ${COMPLETE_PRESETS[other]} is RV${other}`;
}
