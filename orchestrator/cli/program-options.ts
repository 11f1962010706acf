import type { Command } from 'commander';

export const append = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];

/** Declares what chooseProgram reads. */
export function withProgramOptions(command: Command): Command {
  return command
    .argument('<program>', 'a built-in kernel, or the path of a C, assembly or ELF file')
    .option('--machine <machine>', 'a preset or a machine file (default: generic, or generic64 for a 64-bit ELF)')
    .option('--set <name=value>', 'change a parameter of the machine; may be repeated', append)
    .option('--variant <variant>', "a built-in kernel's variant (default: its first)")
    .option(
      '--with <name=value>',
      'change a parameter of a built-in kernel, or define a macro; may be repeated',
      append,
    )
    .option('--flags <flags>', 'flags for the compiler, as one argument (default: -O2)')
    .option('--compiler <name>', 'clang, gcc, or the name of one on PATH (default: the first that builds for RISC-V)')
    .option('--link <file>', 'another C or assembly file of the program; may be repeated', append);
}
