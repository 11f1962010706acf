import { InputError } from '../../../core-sim/input-error.ts';
import { loadCosts } from '../../costs/load-costs.ts';
import { diskFiles } from '../../files/disk-files.ts';
import { loadMachineDefinition, type MachineDefinition } from '../../machines/load-machine.ts';
import { print, printJson } from '../../terminal/print.ts';
import { describeSet, describeSummary } from '../../validate/describe-results.ts';
import { judgeSet, type SetResult } from '../../validate/judge.ts';
import { readCaseFile } from '../../validate/read-case-file.ts';
import { shippedCaseFiles } from '../../validate/shipped-cases.ts';
import { exitStatus } from '../exit-status.ts';

export interface ValidateOptions {
  readonly cases?: readonly string[];
  readonly costs?: string;
  readonly json?: boolean;
}

function loadOnlyMachine(reference: string): MachineDefinition {
  try {
    return loadMachineDefinition(reference, diskFiles);
  } catch (error) {
    if (!(error instanceof InputError) || !error.message.includes('"cases"')) throw error;
    throw new InputError(`${reference} holds cases, not a machine; write: rvsweep validate --cases ${reference}`);
  }
}

function whyNoCases(only: MachineDefinition | undefined, { cases }: ValidateOptions): string {
  if (cases) return `no case in ${cases.join(', ')} has a figure${only ? ` for ${only.name}` : ''}`;
  return `rvsweep has no reference cases for ${only?.name}; give your own with --cases FILE`;
}

export async function validate(machine: string | undefined, options: ValidateOptions): Promise<void> {
  const only = machine === undefined ? undefined : loadOnlyMachine(machine);
  const sets = (options.cases ?? shippedCaseFiles()).map((file) => readCaseFile(file, diskFiles, only));
  if (sets.every(({ cases }) => cases.length === 0)) throw new InputError(whyNoCases(only, options));

  const costs = loadCosts(options.costs);
  const results: SetResult[] = [];
  for (const set of sets) {
    const judged = judgeSet(set, {}, costs);
    results.push(...judged);
    if (!options.json && judged.length > 0) await print(judged.flatMap(describeSet));
  }
  const passed = results.every(({ status }) => status !== 'failed');
  if (!passed) process.exitCode = exitStatus.failed;
  await (options.json ? printJson({ passed, sets: results }) : print(describeSummary(results)));
}
