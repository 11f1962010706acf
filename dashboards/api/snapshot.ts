// An exported file has no server. It carries the API's answers instead.
import type { Point, PointPage } from '../../orchestrator/api/schemas/points.ts';
import type { Snapshot } from '../../orchestrator/api/schemas/snapshot.ts';
import { parseQuery, type Query, type QueryInput, withQuery } from '../navigation/query.ts';

const element = document.getElementById('snapshot');

export const snapshot = element ? (JSON.parse(element.textContent) as Snapshot) : undefined;

const answers = new Map(snapshot?.answers.map(({ path, query, data }) => [withQuery(path, query), data]));

export function canAnswer(path: string, query?: QueryInput): boolean {
  return !snapshot || answers.has(withQuery(path, query));
}

/** The file holds one list of points, which is sorted and paged here. */
function pageOf({ points }: PointPage, { sort: [sort] = ['index'], order, status, offset, limit }: Query): PointPage {
  const keyOf = (point: Point): unknown => point.parameters[sort] ?? point[sort as keyof Point];
  const direction = order?.[0] === 'descending' ? -1 : 1;
  const kept = points.filter((point) => status?.includes(point.status) ?? true);
  kept.sort((left, right) => {
    const [one, other] = [keyOf(left), keyOf(right)];
    if (one === undefined || other === undefined) return Number(one === undefined) - Number(other === undefined);
    const difference =
      typeof one === 'string' && typeof other === 'string' ? one.localeCompare(other) : Number(one) - Number(other);
    return direction * difference || left.index - right.index;
  });
  return {
    total: kept.length,
    points: kept.slice(Number(offset?.[0] ?? 0)).slice(0, Number(limit?.[0] ?? kept.length)),
  };
}

export function answerFromSnapshot(url: string): unknown {
  const [path, query = ''] = url.split('?');
  const data = path.endsWith('/points') ? pageOf(answers.get(path) as PointPage, parseQuery(query)) : answers.get(url);
  if (data === undefined) throw new Error('This file does not hold that view. rvsweep serve shows them all.');
  return data;
}
