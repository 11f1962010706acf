/** Lets a loop sleep until there is news. News that comes while the loop is awake cuts its next sleep short. */
export class Alarm {
  private rung = false;
  private wake?: () => void;

  ring(): void {
    this.rung = true;
    this.wake?.();
  }

  async sleep(mostMilliseconds: number): Promise<void> {
    if (!this.rung) {
      let timer: NodeJS.Timeout | undefined;
      await new Promise<void>((resolve) => {
        this.wake = resolve;
        timer = setTimeout(resolve, mostMilliseconds);
      });
      clearTimeout(timer);
    }
    this.rung = false;
  }
}
