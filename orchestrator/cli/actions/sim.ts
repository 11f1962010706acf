import { estimate } from '../../../core-sim/cost/estimates.ts';
import { operationsOf } from '../../../core-sim/kernels/catalogue.ts';
import type { Machine } from '../../../core-sim/machine/parameters.ts';
import { resolveMachine } from '../../../core-sim/machine/resolve.ts';
import type { Settings } from '../../../core-sim/setting.ts';
import type { ProgramSource } from '../../../core-sim/workload.ts';
import { loadCosts } from '../../costs/load-costs.ts';
import { isAccelerationOn } from '../../../workers/acceleration.ts';
import type { MachineDefinition } from '../../machines/load-machine.ts';
import { readMaxInstructions } from '../../programs/run-options.ts';
import { simulateOne } from '../../programs/simulate-one.ts';
import { describeEstimates } from '../../terminal/describe-estimates.ts';
import { describeRun } from '../../terminal/describe-run.ts';
import { formatSettings } from '../../terminal/format.ts';
import { print, printJson, printMessage } from '../../terminal/print.ts';
import { printWarnings } from '../../terminal/print-warnings.ts';
import { chooseProgram, type ProgramOptions } from '../choose-program.ts';
import { exitStatus } from '../exit-status.ts';
import type { ExplainFlags } from '../explain-run.ts';

export interface SimOptions extends ProgramOptions, ExplainFlags {
  readonly maxInstructions?: string;
  readonly costs?: string;
  readonly accelerate: boolean;
  readonly json?: boolean;
}

/** The values in which `machine` differs from the one that it was changed from. */
function changesOf(machine: Machine, { layers }: MachineDefinition): Settings {
  const original: Settings = resolveMachine(...layers);
  return Object.fromEntries(Object.entries(machine).filter(([name, value]) => original[name] !== value));
}

function describeContext(program: ProgramSource, { name, evidence }: MachineDefinition, changes: Settings): string[][] {
  const what =
    program.kind === 'kernel' ? `${program.kernel} ${program.variant}, ${formatSettings(program.with)}` : program.name;
  const changed = formatSettings(changes);
  const caveat = changed && evidence.kind !== 'illustrative' ? ', but without those changes' : '';
  return [
    ['program', what],
    ['machine', changed ? `${name}, with ${changed}` : name],
    ['evidence', `${evidence.kind}${caveat}: ${evidence.summary}`],
  ];
}

function wantsExplanation({ explain, timeline, konata, perfetto, from, cycles }: ExplainFlags): boolean {
  return (explain ?? timeline ?? konata ?? perfetto ?? from ?? cycles) !== undefined;
}

export async function sim(target: string, options: SimOptions): Promise<void> {
  const explain = wantsExplanation(options) ? (await import('../explain-run.ts')).explainerFor(options) : undefined;
  const costs = loadCosts(options.costs);
  const { base, layers, machine, program, warnings } = chooseProgram(target, options);
  printWarnings(warnings);
  const maxInstructions = readMaxInstructions(options.maxInstructions);
  const workload = { program, measure: options.measure, maxInstructions };
  const outcome = simulateOne(workload, machine, { accelerate: options.accelerate && isAccelerationOn() });

  const changes = changesOf(machine, base);
  const described = {
    machine: { name: base.name, evidence: base.evidence, changes, parameters: machine },
    ...(warnings.length > 0 && { warnings }),
  };
  if (outcome.status === 'failed') {
    process.exitCode = exitStatus.failed;
    printMessage(outcome.fault.message);
    if (options.json) await printJson({ ...outcome, ...described });
    return;
  }
  const { result } = outcome;
  const estimates = estimate(result, machine, costs, operationsOf(workload));
  const sections = [
    { data: { estimates }, lines: () => describeEstimates(estimates, machine.clockMHz) },
    ...(explain?.({ workload, layers, result, costs, estimates }) ?? []),
  ];
  const added: object = Object.assign({}, ...sections.map(({ data }) => data));
  if (options.json) return printJson({ status: outcome.status, ...result, ...described, ...added });
  if (result.stderr) printMessage(result.stderr.trimEnd());
  const output = result.stdout ? [result.stdout.trimEnd(), ''] : [];
  const summary = describeRun(describeContext(program, base, changes), result);
  await print([...output, ...summary, ...sections.flatMap(({ lines }) => ['', ...lines()])]);
}
