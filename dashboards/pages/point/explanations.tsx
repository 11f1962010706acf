import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Profile } from '../../../orchestrator/api/schemas/explanations.ts';
import { canAnswer } from '../../api/snapshot.ts';
import { useData } from '../../api/use-data.ts';
import { Card } from '../../components/card.tsx';
import { countOf } from '../../text/format.ts';
import { Functions, HotLoops } from './hot-loops.tsx';
import { WhatToChange } from './improvements.tsx';
import type { PointProps } from './point-props.ts';
import { TimelineCard } from './timeline.tsx';

/** A longer run keeps the server busy for long enough that it should be asked for. */
const MOST_INSTRUCTIONS_UNASKED = 5_000_000;

function Explained({ path, point }: PointProps & { readonly path: string }): JSX.Element {
  const profile = useData<Profile>(`${path}/profile`);
  return (
    <>
      <WhatToChange path={path} />
      <Functions profile={profile} storedCycles={point.cycles} />
      <HotLoops profile={profile} />
      {profile.data && <TimelineCard path={path} profile={profile.data} />}
    </>
  );
}

/** What the server works out by running the point again. */
export function Explanations(props: PointProps): JSX.Element | null {
  const { index, status, instructions = 0 } = props.point;
  const path = `/sweeps/${props.sweep.id}/points/${index}`;
  const [askedFor, setAskedFor] = useState<string>();
  if (status !== 'done' || !canAnswer(`${path}/profile`)) return null;
  if (askedFor === path || instructions <= MOST_INSTRUCTIONS_UNASKED)
    return <Explained key={path} path={path} {...props} />;
  const button = (
    <button class="primary" onClick={() => setAskedFor(path)}>
      Explain this run
    </button>
  );
  const note = `The server runs all ${countOf(instructions, 'instruction')} again to find the hot loops, what to change and the timeline.`;
  return <Card title="Explanation" note={note} controls={button} wide />;
}
