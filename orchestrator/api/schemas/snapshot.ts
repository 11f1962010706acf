/** The answers of the API that an exported HTML file carries in place of a server. */
export interface Snapshot {
  /** The id of the sweep that it shows. */
  readonly sweep: string;
  readonly answers: readonly {
    readonly path: string;
    readonly query: Readonly<Record<string, string | number | readonly string[]>>;
    readonly data: unknown;
  }[];
}
