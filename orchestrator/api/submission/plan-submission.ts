import { InputError } from '../../../core-sim/input-error.ts';
import { countPoints } from '../../plan/count-points.ts';
import { makePlan } from '../../plan/make-plan.ts';
import type { Plan } from '../../plan/plan.ts';
import { outlineOf } from '../../search/search-plan.ts';
import { readSweepFile } from '../../sweep-file/read-sweep-file.ts';
import { formatCount } from '../../terminal/format.ts';
import { mistakeAt } from '../../yaml/mistakes.ts';
import { type Submission, submissionLimits, type Validation } from '../schemas/submission.ts';
import { sentFiles } from './sent-files.ts';

const MOST_SKIP_REASONS = 10;

/** Throws a located InputError if the sweep is mistaken or passes a limit. */
export function planSubmission({ source, fileName, files, builds }: Submission): Plan {
  const sweep = readSweepFile(fileName, sentFiles([{ name: fileName, text: source }, ...files], builds));
  const endless = sweep.kernels.find(({ options }) => (options.maxInstructions ?? 0) > submissionLimits.instructions);
  if (endless) {
    throw mistakeAt(
      endless.place,
      `maxInstructions is past this server's limit of ${formatCount(submissionLimits.instructions)}`,
    );
  }
  return makePlan(sweep, submissionLimits.points);
}

export function validateSubmission(submission: Submission): Validation {
  try {
    const plan = planSubmission(submission);
    const { skipReasons, ...counts } = countPoints(plan);
    return {
      valid: true,
      name: plan.name,
      counts,
      search: outlineOf(plan),
      skipReasons: skipReasons.slice(0, MOST_SKIP_REASONS),
      warnings: plan.warnings ?? [],
    };
  } catch (error) {
    if (error instanceof InputError) return { valid: false, diagnostics: error.diagnostics };
    throw error;
  }
}
