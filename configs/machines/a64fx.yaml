name: a64fx
description: One out-of-order core of the Fujitsu A64FX. It runs RISC-V code on that machine's resources, not Arm code.
evidence:
  kind: calibrated
  summary: Within 10% of the latencies and rates in Fujitsu's manual, which has no benchmark results. Register ports, the cost of a wrong guess and prefetch distances are assumed.
sources:
  - Fujitsu, A64FX Microarchitecture Manual, edition 1.8.1, 2022
set:
  isa: rv64gcv_zicntr_zicond_zfh_zba_zbb_zbs_zvfh
  clockMHz: 2000

  issueWidth: 4
  outOfOrder: on
  windowEntries: 128
  # An integer operation takes 8 cycles from decode to commit.
  commitLatency: 7
  renameRegisters: 64
  # The A64FX has one file of 96 for both of these.
  fpRenameRegisters: 96
  vectorRenameRegisters: 96
  # And two stations of 20 for both of these.
  stationEntries: 40
  vectorQueue: 40
  memoryStationEntries: 20
  loadQueue: 40
  storeQueue: 24
  # The manual gives no port counts. These are enough for all units.
  readPorts: 16
  writePorts: 8

  aluUnits: 4
  fpUnits: 2
  mulLatency: 5
  # From 9 to 42, by the operands.
  divLatency: 26
  fpLatency: 9
  fpMoveLatency: 4
  fpDivLatency: 43
  # Two loads or one store in a cycle, scalar or vector.
  memoryUnits: 2
  sharedMemoryPort: on
  exclusiveStores: on
  loadLatency: 5

  branchPredictor: gshare
  btbEntries: 2048
  bhtEntries: 2048
  # A branch takes 6 cycles from decode, and the instruction cache 4 before that.
  fetchLatency: 6
  icacheLatency: 4

  vlen: 512
  lanes: 8
  laneWidth: 64
  vectorPipes: load store / load / alu multiply divide float slide element / alu multiply float
  vectorDispatchLatency: 0
  chaining: register
  vectorAluLatency: 4
  vectorMulLatency: 9
  vectorFpLatency: 9
  vectorPermuteLatency: 6
  crossLaneLatency: 0
  gather: quadratic
  vectorToScalarLatency: 25
  # Each step is a permute and an addition.
  reduction: tree
  reductionStep: 10
  fpReductionStep: 15
  orderedSumStep: 9
  # The manual's latencies at three vector lengths lie on these lines.
  serialDivider: on
  vectorDivStartup: 6
  vectorDivLatency: 7
  vectorDivLatency64: 22
  vectorFpDivLatency16: 4
  vectorFpDivLatency: 6
  vectorFpDivLatency64: 19
  vectorLoadLatency: 11
  # Each load pipe takes a pair of elements a cycle.
  addressGenerators: 2
  indexLatency: 6
  segmentAccess: port

  icacheSize: 64K
  icacheWays: 4
  icacheLine: 256
  dcacheSize: 64K
  dcacheWays: 4
  dcacheLine: 256
  dcacheMisses: 12
  refillWidth: 64
  # This core has the cache and the memory of its group of 13 to itself.
  l2Size: 8M
  l2Ways: 16
  l2Line: 256
  l2Misses: 256
  # With the load and the refill, 51 cycles: the middle of 46 to 56. Likewise 280 from memory.
  l2Latency: 42
  memoryLatency: 227
  memoryBandwidth: 128
  # The distances are those of the manual's example, 1 KiB and 10 KiB.
  prefetchStreams: 16
  prefetchDistance: 4
  l2PrefetchDistance: 40
