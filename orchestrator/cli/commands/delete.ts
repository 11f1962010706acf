import type { Command } from 'commander';

export function addDeleteCommand(program: Command): void {
  program
    .command('delete')
    .description('remove sweeps from the store; their results stay, for other sweeps to reuse')
    .argument('<sweeps...>', "each one's id, the start of its id or its name")
    .action(async (sweeps: string[]) => (await import('../actions/delete.ts')).deleteSweeps(sweeps));
}
