name: ara
description: The Ara vector unit beside a CVA6 core, with four 64-bit lanes. Its stock sizes have 2 to 16 lanes and a vlen of 1024 for each.
evidence:
  kind: calibrated
  summary: Within 10% of RTL logs of FP64 matmul at N = 32 and 64 on 2 and 4 lanes, and within 15% of FP32 pointwise kernels. It is about 15% fast on very short vectors, and nothing checks slides or reductions.
sources:
  - https://github.com/pulp-platform/ara at 826f57c9
  - https://github.com/pulp-platform/cva6, configuration cv64a6_imafdcv_sv39
  - "Users' logs of fmatmul on RTL: Krishna-Gorai/simtix, aitesam961/ara-build-playground and issue 314 of pulp-platform/ara"
  - Zeineldeen and others, Optimizing Machine Learning Kernels Using RISC-V Vector Extension (RaiVeX), E-JUST
set:
  isa: rv64gcv_zicntr_zfh_zvfh

  # CVA6. Its caches and predictor have their stock sizes.
  issueWidth: 1
  readPorts: 3
  fetchLatency: 5
  btbEntries: 32
  bhtEntries: 128
  rasEntries: 2
  loadLatency: 3
  mulLatency: 2
  fpLatency: 5
  icacheSize: 4 KiB
  icacheWays: 4
  icacheLine: 16
  dcacheSize: 8 KiB
  dcacheWays: 4
  dcacheLine: 32
  dcacheMisses: 1
  refillWidth: 8
  # With the refill, a miss costs 11 cycles. That is what a scalar matmul loses for each product once it outgrows the cache.
  memoryLatency: 7
  memoryBandwidth: 4096

  vlen: 4096
  lanes: 4
  laneWidth: 64
  vectorPipes: load / store / alu element / multiply divide float / slide
  vectorBanks: 8
  writesWaitAtStart: on
  vectorReadStages: 2
  vectorAluLatency: 2
  vectorMulLatency: 3
  vectorFpLatency: 5
  vectorDivLatency: 32

  # Only the slide unit joins the lanes, so each step of a reduction goes through it and then through an adder.
  slidesByPowersOfTwo: on
  vectorSlideLatency: 3
  reductionStep: 5
  fpReductionStep: 8
  gather: serial
  vectorToScalarLatency: 4

  # CVA6 sends an instruction on only when it commits.
  vectorDispatchLatency: 4
  vectorQueue: 2
  vectorPipeQueue: 1
  vectorInFlight: 8
  # The sequencer holds a load until its destination is free, and then waits for the address generator's answer.
  chainsByReads: on
  accessHandshake: 5

  # The bus has 32 bits for each lane, and the unit one address generator.
  memoryBeats: 2
  vectorBypassesCache: on
  vectorLoadLatency: 1
  # Fitted: the pointwise kernels lose 5 to 20 cycles in each strip, which turns the bus twice.
  memoryTurnaround: 5
  addressGenerators: 1
  addressInterval: 2
  segmentAccess: field
