/** One figure. Those with a target are ratios of things measured in the same run, so they hold on any machine. */
export interface Figure {
  readonly name: string;
  readonly value: number;
  readonly unit: string;
  readonly atLeast?: number;
  readonly atMost?: number;
}

/** What a file under benchmarks/ exports. The file's name is the benchmark's. */
export interface BenchmarkModule {
  /** It takes long, and so runs only when it is named. */
  readonly onlyByName?: boolean;
  /** `folder` is empty, and is removed afterwards. */
  measure(folder: string): Promise<Figure[]>;
}
