// What follows from the size of the vector datapath. Parameters' defaults need it too, so it asks for no whole Machine.

export interface Datapath {
  readonly vlen: number;
  readonly lanes: number;
  readonly laneWidth: number;
  readonly beatsPerTick: number;
  readonly vectorPipes: string;
  readonly bufferedPipes: boolean;
}

/** Bits that a vector pipe moves in a cycle. */
export function datapathWidth({ lanes, laneWidth, beatsPerTick }: Datapath): number {
  return lanes * laneWidth * beatsPerTick;
}

export function cyclesPerRegister(datapath: Datapath): number {
  return Math.ceil(datapath.vlen / datapathWidth(datapath));
}

/** A port that moves a register in one cycle can serve others while that one passes through its pipe. */
export function registersPerPort(datapath: Datapath): number {
  return datapath.bufferedPipes ? cyclesPerRegister(datapath) : 1;
}

/** The banks in each lane of the register file, or 0. Buffered pipes move whole registers, which no bank holds. */
export function banksOf({ vectorBanks, bufferedPipes }: Datapath & { readonly vectorBanks: number }): number {
  return bufferedPipes ? 0 : vectorBanks;
}
