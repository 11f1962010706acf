// Addresses of pages. An exported file holds only some, and the others have no address there.
import { canAnswer } from '../api/snapshot.ts';
import { hrefOf } from './address.ts';
import type { Query } from './query.ts';

export function sweepHref(sweep: string, view?: Query): string {
  return hrefOf(`/sweeps/${sweep}`, view);
}

export function pointHref(sweep: string, point: number, view?: Query): string | undefined {
  const path = `/sweeps/${sweep}/points/${point}`;
  return canAnswer(path) ? hrefOf(path, view) : undefined;
}

/** Compares two designs of one sweep. */
export function designsHref(sweep: string, leftDesign: number, rightDesign: number): string | undefined {
  const query = { left: sweep, leftDesign, right: sweep, rightDesign };
  return canAnswer('/compare/designs', query) ? hrefOf('/compare', query) : undefined;
}
