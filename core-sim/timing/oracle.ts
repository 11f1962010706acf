/** Something asked of tables that are too large to capture with a core's state. Answering may change them. */
export interface Question {
  answer(): number;
}

export interface Exchange {
  readonly question: Question;
  readonly answer: number;
}

/**
 * The one way from a core to such tables. A step that gets the same answers from the same state takes the same time,
 * so it can be replayed by asking its questions again.
 */
export class Oracle {
  /** The tables count here each change that could alter an answer. */
  changes = 0;
  /** Set while a step is being recorded. */
  private exchanges: Exchange[] | undefined = undefined;
  private asked = 0;

  ask(question: Question): number {
    const { exchanges } = this;
    if (!exchanges) return question.answer();
    if (this.asked === exchanges.length) exchanges.push({ question, answer: question.answer() });
    return exchanges[this.asked++].answer;
  }

  /** Adds to `exchanges` what `run` asks. Those already there were asked before, and must not be asked twice. */
  record(exchanges: Exchange[], run: () => void): void {
    this.exchanges = exchanges;
    this.asked = 0;
    run();
    this.exchanges = undefined;
  }
}
