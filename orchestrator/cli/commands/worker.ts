import type { Command } from 'commander';
import { readThreads } from './run.ts';
import { DEFAULT_HOST, readHost, readPort } from './serve.ts';

export interface WorkerFlags {
  readonly threads?: number;
  readonly healthPort?: number;
  readonly healthHost: string;
  readonly verbose?: boolean;
}

export function addWorkerCommand(program: Command): void {
  program
    .command('worker')
    .description('join the fleet, and simulate whatever is submitted until stopped')
    .option('--threads <count>', 'how many threads simulate (default: one for each core)', readThreads)
    .option('--health-port <port>', 'answer GET /health on this port; 0 takes any that is free', readPort)
    .option('--health-host <address>', 'the address for --health-port', readHost, DEFAULT_HOST)
    .option('--verbose', 'log every job')
    .action(async (flags: WorkerFlags) => (await import('../actions/worker.ts')).worker(flags));
}
