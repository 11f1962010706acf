import { causeOf } from '../prisma/service-error.ts';
import type { Log } from './log.ts';

interface Trouble {
  readonly error: unknown;
  readonly since: number;
}

/** What keeps a worker from working. Each of its activities has a trouble from a failure until its next success. */
export class Troubles {
  private readonly log: Log;
  private readonly explain: (error: unknown) => Promise<unknown>;
  private readonly byActivity = new Map<string, Trouble>();

  constructor(log: Log, explain: (error: unknown) => Promise<unknown>) {
    this.log = log;
    this.explain = explain;
  }

  /** The one that has lasted longest. */
  get first(): Trouble | undefined {
    return this.byActivity.values().next().value;
  }

  /** Never rejects. An outage is logged once, however many attempts it fails. */
  async attempt(activity: string, action: () => Promise<unknown>): Promise<void> {
    try {
      await action();
      if (this.byActivity.delete(activity) && !this.first) this.log.info({}, 'working again');
    } catch (failure) {
      const error = await this.explain(failure);
      if (!this.first) this.log.warn({}, `${causeOf(error)}; trying again`);
      this.byActivity.set(activity, { error, since: this.byActivity.get(activity)?.since ?? performance.now() });
    }
  }
}
