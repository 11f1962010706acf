/** Distances are in lines of the data cache. */
export interface PrefetcherShape {
  readonly streams: number;
  readonly distance: number;
  readonly l2Distance: number;
}

interface Stream {
  line: number;
  /** 1 or -1, or 0 until a second line confirms it. */
  direction: number;
  /** How far past `line` it has asked, for the data cache and for the second level. */
  ahead: number;
  l2Ahead: number;
}

/** So a stream draws ahead by one line for each that the program uses, until it is at its distance. */
const LINES_AT_ONCE = 2;

function continues({ line, direction, ahead }: Stream, next: number): boolean {
  if (direction === 0) return Math.abs(next - line) === 1;
  const advance = (next - line) * direction;
  return advance > 0 && advance <= ahead + 1;
}

/** Finds runs of neighbouring lines, upward or downward, and says which lines to fetch ahead of them. */
export class StreamPrefetcher {
  /** The lines that are wanted, for the data cache and for the second level. Whoever fetches them empties these. */
  readonly wanted: number[] = [];
  readonly l2Wanted: number[] = [];
  private readonly shape: PrefetcherShape;
  /** The most recently used first. */
  private readonly streams: Stream[] = [];

  constructor(shape: PrefetcherShape) {
    this.shape = shape;
  }

  /** The program has missed this line, or used it for the first time since it was prefetched. */
  notice(line: number): void {
    const { streams, shape } = this;
    const index = streams.findIndex((stream) => continues(stream, line));
    if (index < 0) {
      if (streams.unshift({ line, direction: 0, ahead: 0, l2Ahead: 0 }) > shape.streams) streams.pop();
      return;
    }
    const [stream] = streams.splice(index, 1);
    streams.unshift(stream);
    const advance = Math.abs(line - stream.line);
    stream.direction = Math.sign(line - stream.line);
    stream.line = line;
    const drawAhead = (from: number, distance: number, wanted: number[]): number => {
      let ahead = from;
      while (ahead < Math.min(distance, from + LINES_AT_ONCE)) wanted.push(line + ++ahead * stream.direction);
      return ahead;
    };
    stream.ahead = drawAhead(Math.max(0, stream.ahead - advance), shape.distance, this.wanted);
    stream.l2Ahead = drawAhead(Math.max(stream.ahead, stream.l2Ahead - advance), shape.l2Distance, this.l2Wanted);
  }
}
