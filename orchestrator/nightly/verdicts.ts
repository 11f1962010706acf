/** What a comparison can say of a point, the worst first. */
export const verdicts = {
  failed: { failsRun: true, words: 'failed' },
  regressed: { failsRun: true, words: 'regressed' },
  vanished: { failsRun: true, words: 'vanished' },
  knownFailure: { failsRun: false, words: 'failed as accepted' },
  tolerated: { failsRun: false, words: 'slower within the threshold' },
  improved: { failsRun: false, words: 'improved' },
  new: { failsRun: false, words: 'new' },
  unchanged: { failsRun: false, words: 'unchanged' },
} as const;

export type Verdict = keyof typeof verdicts;

export const verdictNames = Object.keys(verdicts) as Verdict[];

export type VerdictCounts = Readonly<Record<Verdict, number>>;

export function countVerdicts(points: readonly { readonly verdict: Verdict }[]): VerdictCounts {
  const counts = Object.fromEntries(verdictNames.map((verdict) => [verdict, 0])) as Record<Verdict, number>;
  for (const { verdict } of points) counts[verdict]++;
  return counts;
}
