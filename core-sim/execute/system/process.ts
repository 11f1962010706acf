import type { Hart } from '../../hart/hart.ts';
import { Trap, TrapCause } from '../../hart/trap.ts';

const [SP, A0, A1, A2, A7] = [2, 10, 11, 12, 17];
const [WRITE, EXIT, EXIT_GROUP] = [64, 93, 94];

/** The operating system as a program sees it. */
export class Process {
  private readonly hart: Hart;
  private readonly written: Record<number, number[]> = { 1: [], 2: [] };

  constructor(hart: Hart, stackTop: number) {
    this.hart = hart;
    hart.setX(SP, BigInt(stackTop - 64));
  }

  systemCall(): void {
    const { hart } = this;
    const number = Number(hart.x[A7]);
    if (number === EXIT || number === EXIT_GROUP) {
      hart.exitCode = Number(BigInt.asUintN(32, hart.x[A0]));
    } else if (number === WRITE) {
      const bytes = hart.memory.slice(hart.toAddress(hart.x[A1]), hart.toAddress(hart.x[A2]), 'load');
      for (const byte of bytes) this.written[Number(hart.x[A0])]?.push(byte);
      hart.setX(A0, BigInt(bytes.length));
    } else {
      throw new Trap(TrapCause.userCall, `system call ${number} (in a7) is not supported`);
    }
  }

  output(): { stdout: string; stderr: string } {
    const text = (descriptor: number): string => new TextDecoder().decode(Uint8Array.from(this.written[descriptor]));
    return { stdout: text(1), stderr: text(2) };
  }
}
