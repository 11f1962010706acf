export interface Vtype {
  /** Bits in an element. */
  readonly sew: number;
  /** Registers in a group: 1/8 to 8. */
  readonly lmul: number;
  readonly tailAgnostic: boolean;
  readonly maskAgnostic: boolean;
}

/** How the hart and the trace hold a vtype with `vill` set, at either XLEN. */
export const VILL = -1;

/** Every higher bit is reserved. */
const LARGEST_VTYPE = 0xff;

/** The fields of a vtype that `vsetvl` accepted. */
export function decodeVtype(bits: number): Vtype {
  const vlmul = bits & 7;
  return {
    sew: 8 << ((bits >> 3) & 7),
    lmul: vlmul < 4 ? 1 << vlmul : 1 / (1 << (8 - vlmul)),
    tailAgnostic: (bits & 0x40) !== 0,
    maskAgnostic: (bits & 0x80) !== 0,
  };
}

export function vlmaxOf({ sew, lmul }: Vtype, vlen: number): number {
  return (vlen * lmul) / sew;
}

/** Whether a machine whose widest element has `elen` bits takes this vtype. A reserved vlmul reads as LMUL 1/16. */
export function isSupportedVtype(bits: number, elen: number): boolean {
  if (bits < 0 || bits > LARGEST_VTYPE) return false;
  const { sew, lmul } = decodeVtype(bits);
  return sew <= Math.min(lmul, 1) * elen;
}
