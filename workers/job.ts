/**
 * What the queue carries: the id of a batch, which is one execution of a program and the machines to time on it.
 * Everything else is read from the store. A job whose batch has gone does nothing, so jobs may be lost or repeated.
 */
export interface JobData {
  readonly batch: string;
}

/** A job that has been taken from its queue. It stays locked there until it is completed. */
export interface Job extends JobData {
  complete(): Promise<void>;
}
