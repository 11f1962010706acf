// Planning assembles users' programs and walks every point. A thread keeps the server answering, and can be stopped.
import { Piscina } from 'piscina';
import { type Submission, submissionLimits, type Validation } from '../schemas/submission.ts';

const { planningSeconds, planningMebibytes } = submissionLimits;
const IDLE_MS = 60_000;

function refusal(limit: string): Validation {
  return { valid: false, diagnostics: [{ message: `planning the sweep passed the limit of ${limit}; split it` }] };
}

export class Planner {
  private readonly pool = new Piscina<Submission, Validation>({
    filename: new URL('plan-submission.js', import.meta.url).href,
    name: 'validateSubmission',
    minThreads: 0,
    maxThreads: 2,
    idleTimeout: IDLE_MS,
    resourceLimits: { maxOldGenerationSizeMb: planningMebibytes },
  }).on('error', () => {});

  async validate(submission: Submission, abandoned: AbortSignal): Promise<Validation> {
    const late = AbortSignal.timeout(planningSeconds * 1000);
    try {
      return await this.pool.run(submission, { signal: AbortSignal.any([late, abandoned]) });
    } catch (error) {
      if (late.aborted) return refusal(`${planningSeconds} seconds`);
      if ((error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY')
        return refusal(`${planningMebibytes} MiB`);
      throw error;
    }
  }

  close(): Promise<void> {
    return this.pool.destroy();
  }
}
