/** A URL's parameters. Each may be repeated. */
export type Query = Readonly<Record<string, readonly string[] | undefined>>;

/** The same, as it is handy to write them. What is undefined or empty is left out. */
export type QueryInput = Readonly<Record<string, string | number | readonly string[] | undefined>>;

export function parseQuery(text: string): Query {
  const parameters = new URLSearchParams(text);
  return Object.fromEntries([...parameters.keys()].map((name) => [name, parameters.getAll(name)]));
}

/** Names are sorted, so that one view has one address. */
export function withQuery(path: string, query: QueryInput = {}): string {
  const pairs = Object.entries(query).flatMap(([name, values]) =>
    [values ?? []].flat().map((value) => [name, String(value)]),
  );
  const parameters = new URLSearchParams(pairs);
  parameters.sort();
  return pairs.length > 0 ? `${path}?${parameters.toString().replaceAll('%3A', ':')}` : path;
}
