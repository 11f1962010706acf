/**
 * What the queue carries: the id of a batch, which is one execution of a program and the machines to time on it.
 * Everything else is read from the store. A job whose batch has gone does nothing, so jobs may be lost or repeated.
 */
export interface JobData {
  readonly batch: string;
}

export type JobHandler = (job: JobData) => Promise<void>;
