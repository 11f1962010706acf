name: x60
description: The SpacemiT X60, a dual-issue in-order core with a vlen of 256 and two unequal 128-bit vector units.
evidence:
  kind: calibrated
  summary: Fitted to instruction timings measured on silicon, with a mean error under 10%. Its caches are not published, so memory is ideal.
sources:
  - https://github.com/camel-cdr/rvv-bench-results at 91f720dc, spacemit_x60
  - Jipeng Zhang and Jiaheng Zhang, Vectorized Falcon-Sign Implementations using SSE2, AVX2, AVX-512F, NEON, and RVV
set:
  isa: rv64gcv_zicntr_zicond_zfh_zba_zbb_zbs_zvfh
  issueWidth: 2
  readPorts: 6
  fetchLatency: 5
  fpUnits: 2
  loadLatency: 3
  mulLatency: 5
  mulHighLatency: 6
  mulInterval: 3
  fpLatency: 4
  fpMulLatency: 5
  fpFusedLatency: 6
  fpMoveLatency: 4
  fpDivLatency: 23

  vlen: 256
  lanes: 2
  laneWidth: 64
  # Both units add, multiply and reduce. Only the second shifts, compares, divides and permutes.
  vectorPipes: load store / alu multiply float / alu multiply divide float slide element
  fullVectorAlus: 1
  wholeRegisters: on
  vectorQueue: 8
  vectorPipeQueue: 2
  vectorAluLatency: 4
  vectorMulLatency: 4
  vectorFpLatency: 4
  vectorFpMulLatency: 5
  vectorFpFusedLatency: 6
  vectorDivLatency: 12
  vectorFpDivLatency: 22

  crossLaneLatency: 0
  vectorPermuteLatency: 2
  vectorToScalarLatency: 4
  slideDownStartup: 1
  gather: quadratic
  reduction: beats
  reductionStep: 2
  fpReductionStep: 3

  vectorLoadLatency: 3
  addressGenerators: 1
  segmentAccess: field
