// The view lives after the URL's #, which works from a server and from an exported file alike.
import { Observable } from '../observable.ts';
import { parseQuery, type Query, type QueryInput, withQuery } from './query.ts';

export interface Address {
  readonly path: string;
  readonly query: Query;
}

export interface PageProps {
  /** Still percent-encoded, and so ready for another URL. */
  readonly parts: Readonly<Record<string, string>>;
  readonly query: Query;
}

function readAddress(): Address {
  const [, path, query] = /^#?([^?]*)\??(.*)$/.exec(location.hash)!;
  return { path: path || '/', query: parseQuery(query) };
}

export const currentAddress = new Observable(readAddress());

addEventListener('hashchange', () => {
  const address = readAddress();
  if (address.path !== currentAddress.value.path) scrollTo(0, 0);
  currentAddress.value = address;
});

export function hrefOf(path: string, query?: QueryInput): string {
  return `#${withQuery(path, query)}`;
}

export function navigate(href: string): void {
  location.hash = href;
}

/** Changes some of this page's parameters, as a step that the back button undoes. */
export function changeQuery(changes: QueryInput): void {
  const { path, query } = readAddress();
  navigate(hrefOf(path, { ...query, ...changes }));
}

export function matchPath(pattern: string, path: string): PageProps['parts'] | undefined {
  const match = new RegExp(`^${pattern.replace(/:(\w+)/g, '(?<$1>[^/]+)')}$`).exec(path);
  return match ? { ...match.groups } : undefined;
}
