import type { NightlyRun, Verdict } from '../../../orchestrator/api/schemas/nightly.ts';

export const VERDICT_WORDS: Readonly<Record<Verdict, string>> = {
  failed: 'failed',
  regressed: 'regressed',
  vanished: 'vanished',
  knownFailure: 'known failure',
  tolerated: 'tolerated',
  improved: 'improved',
  new: 'new',
  unchanged: 'unchanged',
};

export function stateOf({ status, accepted }: NightlyRun): string {
  return status === 'passed' && accepted ? 'accepted' : status;
}
