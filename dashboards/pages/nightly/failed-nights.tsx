import type { JSX } from 'preact';
import type { NightlySuites } from '../../../orchestrator/api/schemas/nightly.ts';
import { type Loaded, useData, useTicks } from '../../api/use-data.ts';
import { Problem } from '../../components/notices.tsx';
import { hrefOf } from '../../navigation/address.ts';
import { formatMoment } from '../../text/format.ts';

const REFRESH_MS = 10_000;

/** Each suite's latest run, kept up to date. */
export function useSuites(): Loaded<NightlySuites> {
  return useData<NightlySuites>('/nightly/suites', undefined, useTicks(REFRESH_MS));
}

/** A notice for each suite whose latest run failed. */
export function FailedNights(): JSX.Element {
  const failed = useSuites().data?.suites.filter(({ status }) => status === 'failed');
  return (
    <>
      {failed?.map(({ suite, ranAt, description }) => (
        <Problem key={suite}>
          <p>
            The nightly suite <b>{suite}</b> failed on {formatMoment(ranAt)}: {description}.{' '}
            <a href={hrefOf('/nightly', { suite })}>See why</a>
          </p>
        </Problem>
      ))}
    </>
  );
}
