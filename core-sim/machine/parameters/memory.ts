import type { Settings } from '../../setting.ts';
import { anyOf, isAbove, type Need } from '../needs.ts';
import { type ParameterTable, sameAs } from '../parameter.ts';

const resource = { type: 'integer', affects: 'scalar', richer: 'higher' } as const;
const size = { ...resource, powerOfTwo: true, default: 0, min: 0, max: 2 ** 26, unit: 'bytes' } as const;
const ways = { ...resource, powerOfTwo: true, min: 1, max: 64, unit: 'ways' } as const;
const line = {
  type: 'integer',
  affects: 'scalar',
  powerOfTwo: true,
  default: 64,
  min: 8,
  max: 1024,
  unit: 'bytes',
} as const;
const misses = { ...resource, min: 1, max: 256, unit: 'misses' } as const;
const latency = { type: 'integer', min: 0, max: 10_000, unit: 'cycles', affects: 'scalar', richer: 'lower' } as const;
const distance = { ...resource, min: 0, max: 256, unit: 'lines' } as const;
const bankSize = { type: 'integer', affects: 'scalar', powerOfTwo: true, min: 1, unit: 'bytes' } as const;

export const UNLIMITED_BANDWIDTH = 4096;

const cachesData = ({ dcacheSize, l2Size }: Settings): boolean => dcacheSize !== 0 || l2Size !== 0;

const countsLines: Need = {
  says: 'memory is not ideal or vectorRequests is line',
  reads: ['dcacheSize', 'l2Size', 'memoryLatency', 'memoryBandwidth', 'vectorRequests'],
  holds: (machine) =>
    cachesData(machine) ||
    machine.memoryLatency !== 0 ||
    machine.memoryBandwidth !== UNLIMITED_BANDWIDTH ||
    machine.vectorRequests === 'line',
};

const prefetches = [isAbove('dcacheSize', 0), isAbove('prefetchStreams', 0)];

export const memoryParameters = {
  icacheSize: { ...size, meaning: 'Of the instruction cache. With 0 there is none, and fetch never waits for memory.' },
  icacheWays: { ...ways, default: 2, needs: [isAbove('icacheSize', 0)], meaning: 'Of the instruction cache.' },
  icacheLine: {
    ...line,
    needs: [isAbove('icacheSize', 0)],
    meaning: 'Of the instruction cache. Fetch waits for one missing line at a time.',
  },
  icacheLatency: {
    ...latency,
    default: 0,
    max: 32,
    needs: [isAbove('icacheSize', 0)],
    meaning: 'Added to fetchLatency by the instruction cache.',
  },
  dcacheSize: {
    ...size,
    meaning: 'Of the data cache, which serves scalar and vector access alike. With 0 there is none.',
  },
  dcacheWays: { ...ways, default: 4, needs: [isAbove('dcacheSize', 0)], meaning: 'Of the data cache.' },
  dcacheLine: {
    ...line,
    needs: [countsLines],
    meaning: 'Of the data cache. With no cache, the most that one request carries.',
  },
  dcacheLatency: {
    ...latency,
    default: 0,
    needs: [isAbove('dcacheSize', 0)],
    meaning: 'Added to loadLatency and vectorLoadLatency by the data cache.',
  },
  dcacheMisses: {
    ...misses,
    default: 4,
    needs: [isAbove('dcacheSize', 0)],
    meaning: 'Data-cache misses that can be under way at once.',
  },
  refillWidth: {
    ...resource,
    powerOfTwo: true,
    default: 32,
    min: 1,
    max: 1024,
    unit: 'bytes',
    needs: [anyOf(isAbove('icacheSize', 0), isAbove('dcacheSize', 0))],
    meaning: 'Bytes a cycle on the bus that fills the first-level caches.',
  },
  l2Size: { ...size, meaning: 'Of the second-level cache, for instructions and data. With 0 there is none.' },
  l2Ways: { ...ways, default: 8, needs: [isAbove('l2Size', 0)], meaning: 'Of the second-level cache.' },
  l2Line: {
    ...line,
    needs: [isAbove('l2Size', 0)],
    meaning: 'Of the second-level cache. It may not be shorter than a first-level line.',
  },
  l2Latency: {
    ...latency,
    default: 12,
    needs: [isAbove('l2Size', 0)],
    meaning: 'Added by a look-up in the second-level cache.',
  },
  l2Misses: {
    ...misses,
    default: 16,
    needs: [isAbove('l2Size', 0)],
    meaning: 'Second-level misses that can be under way at once.',
  },
  prefetchStreams: {
    ...resource,
    default: 0,
    min: 0,
    max: 64,
    unit: 'streams',
    needs: [isAbove('dcacheSize', 0)],
    meaning: 'Runs of neighbouring lines, upward or downward, that a prefetcher follows at once.',
  },
  prefetchDistance: {
    ...distance,
    default: 4,
    needs: [...prefetches],
    meaning: 'How far ahead of a stream it fills the data cache.',
  },
  l2PrefetchDistance: {
    ...distance,
    default: 0,
    needs: [...prefetches, isAbove('l2Size', 0)],
    meaning: 'How far ahead of a stream it fills the second level.',
  },
  memoryBanks: {
    ...bankSize,
    default: 0,
    min: 0,
    max: 16,
    unit: 'banks',
    meaning:
      'Single-ported banks of the data cache, or with no cache of a scratchpad. With 0, accesses never conflict.',
  },
  bankWidth: {
    ...bankSize,
    richer: 'higher',
    default: 8,
    max: 1024,
    needs: [isAbove('memoryBanks', 0)],
    meaning: 'The aligned word that a bank moves in a cycle.',
  },
  bankBytes: {
    ...bankSize,
    default: 8,
    max: 2 ** 26,
    auto: sameAs('bankWidth'),
    needs: [isAbove('memoryBanks', 0)],
    meaning: 'Neighbouring addresses in one bank, before the next bank has its turn. A word is no wider than this.',
  },
  memoryLatency: {
    ...latency,
    default: 0,
    auto: {
      means: '80 behind a data or second-level cache, else 0',
      value: (machine) => (cachesData(machine) ? 80 : 0),
    },
    meaning: 'Added by main memory to whatever no cache holds.',
  },
  memoryBandwidth: {
    ...resource,
    default: UNLIMITED_BANDWIDTH,
    min: 1,
    max: UNLIMITED_BANDWIDTH,
    unit: 'bytes',
    auto: {
      means: '16 behind a data or second-level cache, else no limit',
      value: (machine) => (cachesData(machine) ? 16 : UNLIMITED_BANDWIDTH),
    },
    meaning: 'Bytes a cycle to and from main memory. The highest value stands for no limit.',
  },
} as const satisfies ParameterTable;
