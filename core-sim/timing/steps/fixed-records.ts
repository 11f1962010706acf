// Reads runs of records whose header alone says which step they are. Like the memo's loop, it runs once for each block
// executed, and so is in WebAssembly.
import { block, branchIf, type Code, loop, repeatWhile } from '../../wasm/code.ts';
import type { Heap } from '../../wasm/heap.ts';
import type { Exported } from '../../wasm/instantiate.ts';
import { i32 } from '../../wasm/numeric.ts';
import { heapModule, increase, ONE, read, type Variables, write, ZERO } from '../../wasm/word-arrays.ts';
import type { StepList } from './step-list.ts';
import type { Step } from './step.ts';

/** A row of the table, by header. Its step is 0 unless the record is fixed. */
const Row = { step: 0, recordWords: 1, count: 2, words: 4 } as const;
const Result = { listLength: 0, executions: 1, words: 2 } as const;

/** Counts have 32 bits, so they are handed to the steps long before that is full. */
const MOST_UNCOUNTED = 2 ** 30;

const PARAMETERS = ['result', 'table', 'tableWords', 'trace', 'position', 'end', 'ids', 'repeats', 'length'] as const;
const LOCALS = ['header', 'row', 'step', 'times', 'executions'] as const;

function readRun(variables: Variables<typeof PARAMETERS> & Variables<typeof LOCALS>): Code {
  const { result, table, tableWords, trace, position, end, ids, repeats, length } = variables;
  const { header, row, step, times, executions } = variables;
  const [stop, again] = [Symbol(), Symbol()];
  const hasMore = i32.lt_s(position.get, end.get);
  const readRepeats = loop(again, [
    increase(position, read(table, row.get, Row.recordWords)),
    increase(times, ONE),
    branchIf(i32.and(i32.eq(read(trace, position.get), header.get), hasMore), again),
  ]);
  return [
    block(
      stop,
      repeatWhile(hasMore, [
        row.set(i32.mul(header.tee(read(trace, position.get)), i32.const(Row.words))),
        branchIf(i32.ge_u(row.get, tableWords.get), stop),
        branchIf(i32.eqz(step.tee(read(table, row.get, Row.step))), stop),
        times.set(ZERO),
        readRepeats,
        write(ids, length.get, 0, step.get),
        write(repeats, length.get, 0, times.get),
        write(table, row.get, Row.count, i32.add(read(table, row.get, Row.count), times.get)),
        increase(length, ONE),
        increase(executions, times.get),
      ]),
    ),
    write(result, ZERO, Result.listLength, length.get),
    write(result, ZERO, Result.executions, executions.get),
    position.get,
  ];
}

const readerModule = heapModule(PARAMETERS, LOCALS, readRun);

export class FixedRecords {
  private readonly heap: Heap;
  private readonly readRun: Exported;
  private readonly result: Int32Array;
  private table: Int32Array;
  private readonly stepsByRow = new Map<number, Step>();
  private uncounted = 0;

  constructor(heap: Heap) {
    this.heap = heap;
    this.readRun = heap.functionOf(readerModule);
    this.result = heap.allocate(Result.words);
    this.table = heap.allocate(0);
  }

  add(header: number, recordWords: number, step: Step): void {
    const row = header * Row.words;
    this.table = this.heap.withRoom(this.table, row + Row.words);
    this.table[row + Row.step] = step.id;
    this.table[row + Row.recordWords] = recordWords;
    this.stepsByRow.set(row, step);
  }

  /** `trace` is in the heap. Gives the position of the first record that is not fixed, or `end`. */
  read(trace: Int32Array, position: number, end: number, list: StepList): number {
    const { result, table } = this;
    const { ids, repeats, length } = list;
    const next = this.readRun(
      result.byteOffset,
      table.byteOffset,
      table.length,
      trace.byteOffset,
      position,
      end,
      ids.byteOffset,
      repeats.byteOffset,
      length,
    );
    list.length = result[Result.listLength];
    list.executions += result[Result.executions];
    if ((this.uncounted += result[Result.executions]) > MOST_UNCOUNTED) this.count();
    return next;
  }

  /** Leaves the steps with their counts up to date. */
  forget(): void {
    this.count();
    this.table.fill(0);
    this.stepsByRow.clear();
  }

  private count(): void {
    for (const [row, step] of this.stepsByRow) {
      step.count += this.table[row + Row.count];
      this.table[row + Row.count] = 0;
    }
    this.uncounted = 0;
  }
}
