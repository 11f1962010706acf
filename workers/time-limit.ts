/** Rejects if `work` has not settled in time. The work itself is not stopped. */
export function withTimeLimit<Value>(work: Promise<Value>, milliseconds: number): Promise<Value> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`no answer for ${milliseconds / 1000} s`)), milliseconds);
    void work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
