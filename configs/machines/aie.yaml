name: aie
description: One tile of the AMD AI Engine. It runs RISC-V code on that machine's resources, not AI Engine code.
evidence:
  kind: calibrated
  summary: Gives exactly the bounds that AMD's guide works out, and its two measured kernels within 15%. The guide has no latencies, so short ones stand in for its compiler's software pipelining.
sources:
  - AMD, AI Engine Kernel and Graph Programming Guide (UG1079)
set:
  isa: rv32imfc_zicntr_zicond_zba_zbb_zve32f
  clockMHz: 1000

  issueWidth: 7
  scalarSlots: 1
  moveSlots: 2
  loadSlots: 2
  storeSlots: 1
  vectorSlots: 1
  aluUnits: 3
  memoryUnits: 3
  # The guide gives no port counts. These are enough for all slots.
  readPorts: 12
  writePorts: 6
  # Stands for hardware loops and post-increment addressing.
  freeLoopOverhead: on
  # The compiler hides latencies by overlapping passes of a loop, which RISC-V code does not.
  loadLatency: 1
  mulLatency: 1
  # A fence stands for taking the lock of a buffer.
  csrLatency: 7

  vlen: 256
  lanes: 8
  laneWidth: 32
  vectorPipes: load / load / store / alu multiply divide float slide element
  vectorIssueWidth: 4
  vectorQueue: 8
  vectorDispatchLatency: 0
  vectorLoadLatency: 1
  vectorMulLatency: 1
  vectorFpLatency: 2
  vectorPermuteLatency: 1
  crossLaneLatency: 0
  # The guide measures about 80 for bytes, and does not state their peak.
  vectorMultiplies8: 128
  vectorMultiplies16: 32
  vectorMultiplies32: 8
  # There is no gather: elements move one at a time.
  addressGenerators: 1

  # Four pairs of banks, each pair 256 bits wide. Addresses past 32 KiB wrap round them.
  memoryBanks: 4
  bankWidth: 32
  bankBytes: 8K
