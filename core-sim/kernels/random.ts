import { convertElements, type ElementType, isFloat } from './element-types.ts';

/** Seeded inputs. It uses only integer arithmetic, so a seed gives the same numbers on every host. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = seed;
  }

  /** From `min` to `max`, both included. */
  integer(min: number, max: number): number {
    return min + Math.floor(this.fraction() * (max - min + 1));
  }

  /** Floating-point elements lie between -1 and 1. Integers fit in a byte, so that long sums of products are exact. */
  elements(type: ElementType, count: number): ArrayLike<number> {
    const elements = new Float64Array(count);
    const most = type === 'int4' ? 7 : 127;
    if (isFloat(type)) for (let i = 0; i < count; i++) elements[i] = 2 * this.fraction() - 1;
    else for (let i = 0; i < count; i++) elements[i] = this.integer(-most - 1, most);
    return convertElements(type, elements);
  }

  integers(min: number, max: number, count: number): Float64Array {
    return Float64Array.from({ length: count }, () => this.integer(min, max));
  }

  /** A Weyl sequence, scrambled by the finaliser of MurmurHash3. */
  private fraction(): number {
    let bits = (this.state = (this.state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  }
}
