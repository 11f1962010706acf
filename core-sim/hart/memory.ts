import { hex, Trap, TrapCause } from './trap.ts';

export type Access = 'fetch' | 'load' | 'store';

/** A run of guest addresses that lies in one piece in the arena. */
export interface Region {
  readonly start: number;
  /** Addresses from here on can be written. Those before hold code and constants. */
  readonly firstWritable: number;
  /** The first address past it. That of the main region moves as the heap grows, up to `limit`. */
  end: number;
  readonly limit: number;
  /** Where `start` is in the arena. */
  readonly offset: number;
}

const ACCESS_FAULTS = { fetch: TrapCause.fetchAccess, load: TrapCause.loadAccess, store: TrapCause.storeAccess };
const ACCESS_WORDS = { fetch: 'jump to', load: 'load from', store: 'store to' };

/** The program's address space. */
export class Memory {
  /** The whole arena; `locate` gives positions in it. */
  readonly bytes: Uint8Array;
  readonly view: DataView;
  /** The region with the stack and the heap, where nearly every access goes. */
  readonly main: Region;
  readonly regions: readonly Region[];
  /** The highest that the end of `main` has been. */
  private highestEnd: number;

  constructor(arena: ArrayBuffer, regions: readonly Region[], main: Region) {
    this.bytes = new Uint8Array(arena);
    this.view = new DataView(arena);
    this.regions = regions;
    this.main = main;
    this.highestEnd = main.end;
  }

  /** How much of the arena the program can have written. */
  get usedBytes(): number {
    return this.main.offset + (this.highestEnd - this.main.start);
  }

  moveEnd(end: number): void {
    this.main.end = end;
    this.highestEnd = Math.max(this.highestEnd, end);
  }

  /** Where `size` bytes at `address` are in the arena, or -1 if they cannot all be accessed. */
  find(address: number, size: number, access: Access): number {
    const { main } = this;
    const region = address >= main.start && address < main.end ? main : this.regionOf(address);
    if (!region || address + size > region.end || (access === 'store' && address < region.firstWritable)) return -1;
    return region.offset + (address - region.start);
  }

  /** Like `find`, but traps. */
  locate(address: number, size: number, access: Access): number {
    const position = this.find(address, size, access);
    if (position >= 0) return position;
    const why = this.find(address, size, 'load') >= 0 ? 'is read-only' : "is outside the program's memory";
    throw new Trap(
      ACCESS_FAULTS[access],
      `bad address: ${ACCESS_WORDS[access]} ${hex(address)}, which ${why}`,
      address,
    );
  }

  /** The signed value of 1, 2, 4 or 8 bytes. */
  load(address: number, size: number): bigint {
    return readInteger(this.view, this.locate(address, size, 'load'), size);
  }

  store(address: number, size: number, value: bigint): void {
    writeInteger(this.view, this.locate(address, size, 'store'), size, value);
  }

  /** The bytes themselves, not a copy. */
  slice(address: number, size: number, access: Access): Uint8Array {
    const position = size === 0 ? 0 : this.locate(address, size, access);
    return this.bytes.subarray(position, position + size);
  }

  private regionOf(address: number): Region | undefined {
    return this.regions.find(({ start, end }) => address >= start && address < end);
  }
}

export function readInteger(view: DataView, position: number, size: number): bigint {
  if (size === 8) return view.getBigInt64(position, true);
  if (size === 4) return BigInt(view.getInt32(position, true));
  return BigInt(size === 2 ? view.getInt16(position, true) : view.getInt8(position));
}

export function writeInteger(view: DataView, position: number, size: number, value: bigint): void {
  if (size === 8) return view.setBigInt64(position, value, true);
  const low = Number(BigInt.asIntN(32, value));
  if (size === 4) view.setInt32(position, low, true);
  else if (size === 2) view.setInt16(position, low, true);
  else view.setInt8(position, low);
}
