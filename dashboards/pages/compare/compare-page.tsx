import type { JSX } from 'preact';
import type { SweepList } from '../../../orchestrator/api/schemas/sweeps.ts';
import { snapshot } from '../../api/snapshot.ts';
import { useData } from '../../api/use-data.ts';
import { Empty, Waiting } from '../../components/notices.tsx';
import { PageHeading } from '../../components/page-heading.tsx';
import { hrefOf, type PageProps } from '../../navigation/address.ts';
import { sweepHref } from '../../navigation/links.ts';
import { DesignsCompared } from './designs-compared.tsx';
import type { Sides } from './side-picker.tsx';
import { SweepsCompared } from './sweeps-compared.tsx';

const MOST_SWEEPS = 1000;

export function ComparePage({ query }: PageProps): JSX.Element {
  const { data, error } = useData<SweepList>(snapshot ? undefined : '/sweeps', { limit: MOST_SWEEPS });
  if (!data && !snapshot) return <Waiting error={error} />;
  const sweeps = data?.sweeps ?? [];
  const left = query.left?.[0] ?? sweeps.at(0)?.id;
  if (left === undefined) {
    return (
      <Empty title="There is nothing to compare yet">
        <a href="#/new">Start a sweep</a>
      </Empty>
    );
  }

  const right = query.right?.[0] ?? left;
  const isOfDesigns = Boolean(query.leftDesign ?? query.rightDesign) || !query.right;
  const designs: Sides = {
    left,
    right,
    leftDesign: query.leftDesign?.[0] ?? (left === right ? 'baseline' : 'best'),
    rightDesign: query.rightDesign?.[0] ?? 'best',
  };
  const another = right === left ? (sweeps.find(({ id }) => id !== left)?.id ?? left) : right;
  return (
    <>
      <PageHeading title="Compare" above={snapshot && <a href={sweepHref(left)}>← Back to the sweep</a>}>
        {!snapshot && (
          <nav class="segments" aria-label="What to compare">
            <a href={hrefOf('/compare', { ...designs })} aria-current={isOfDesigns}>
              Two designs
            </a>
            <a href={hrefOf('/compare', { left, right: another })} aria-current={!isOfDesigns}>
              Two sweeps
            </a>
          </nav>
        )}
      </PageHeading>
      {isOfDesigns ? (
        <DesignsCompared sides={designs} sweeps={sweeps} />
      ) : (
        <SweepsCompared sides={{ left, right }} sweeps={sweeps} />
      )}
    </>
  );
}
