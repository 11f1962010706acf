// Explaining runs a program again. Threads keep the server answering, and can be stopped.
import { Piscina } from 'piscina';
import { InputError } from '../../core-sim/input-error.ts';
import type { Answers, Question, Reply, Subject, Task } from '../explain/explain-task.ts';
import { HttpError } from './http-error.ts';
import { explanationLimits } from './schemas/explanations.ts';

type Limits = Readonly<Record<'seconds' | 'mebibytes' | 'threads' | 'waiting', number>>;

const IDLE_MS = 60_000;

const tooLarge = (limit: string): HttpError =>
  new HttpError(422, `explaining this point passed the limit of ${limit}; add --explain or --timeline to its command`);

export class ExplanationPool {
  private readonly limits: Limits;
  private readonly pool: Piscina<Task, Reply>;
  private underWay = 0;

  constructor(limits: Limits = explanationLimits) {
    this.limits = limits;
    this.pool = new Piscina<Task, Reply>({
      filename: new URL('../explain/explain-task.js', import.meta.url).href,
      name: 'explainPoint',
      minThreads: 0,
      maxThreads: limits.threads,
      idleTimeout: IDLE_MS,
      resourceLimits: { maxOldGenerationSizeMb: limits.mebibytes },
    }).on('error', () => {});
  }

  /** The time that it waits for a thread counts toward its limit. */
  async ask<Asked extends Question>(
    subject: Subject,
    question: Asked,
    abandoned: AbortSignal,
  ): Promise<Answers[Asked['kind']]> {
    const { seconds, mebibytes, threads, waiting } = this.limits;
    if (this.underWay >= threads + waiting)
      throw new HttpError(429, 'the server is busy explaining other points; try again soon');
    const late = AbortSignal.timeout(seconds * 1000);
    this.underWay++;
    try {
      const reply = await this.pool.run({ ...subject, question }, { signal: AbortSignal.any([late, abandoned]) });
      if ('diagnostics' in reply) throw new InputError(reply.diagnostics);
      return reply.answer as Answers[Asked['kind']];
    } catch (error) {
      if (late.aborted) throw tooLarge(`${seconds} seconds`);
      throw (error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY' ? tooLarge(`${mebibytes} MiB`) : error;
    } finally {
      this.underWay--;
    }
  }

  close(): Promise<void> {
    return this.pool.destroy();
  }
}
