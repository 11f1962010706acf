import { InputError } from '../../../core-sim/input-error.ts';
import { submitSweep } from '../../run/submit-sweep.ts';
import { describeSweep } from '../describe-sweep.ts';
import { jsonRoute, type Route } from '../route.ts';
import { submission, validation } from '../schemas/submission.ts';
import { sweepDetail } from '../schemas/sweeps.ts';
import { planSubmission } from '../submission/plan-submission.ts';

export const submissionRoutes: readonly Route[] = [
  jsonRoute({
    method: 'post',
    url: '/sweeps',
    summary: 'Submit a sweep, or resume the same one',
    body: submission,
    status: 201,
    response: sweepDetail,
    async handle({ body, signal }, { database, planner, fingerprints }) {
      // A plan cannot leave its thread, so it is made again here once it is known to keep within the limits.
      const checked = await planner.validate(body, signal);
      if (!checked.valid) throw new InputError(checked.diagnostics);
      return describeSweep(await submitSweep(database, planSubmission(body), { fingerprints, fresh: body.fresh }));
    },
  }),
  jsonRoute({
    method: 'post',
    url: '/sweeps/validate',
    summary: "Find a sweep's mistakes, or count its points",
    body: submission,
    response: validation,
    handle: ({ body, signal }, { planner }) => planner.validate(body, signal),
  }),
];
