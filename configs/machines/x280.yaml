name: x280
description: The SiFive X280, a dual-issue in-order core with a vlen of 512 and a 256-bit datapath.
evidence:
  kind: calibrated
  summary: Fitted to the throughput of vector arithmetic measured on silicon, with a mean error under 10%. Scalar timing and vector access are typical values, and memory is ideal.
sources:
  - https://github.com/camel-cdr/rvv-bench-results at 91f720dc, tt_x280
set:
  isa: rv64gcv_zicntr_zfh_zba_zbb_zvfh
  issueWidth: 2
  fetchLatency: 4
  loadLatency: 3

  vlen: 512
  lanes: 4
  laneWidth: 64
  # A sequencer each for loads, stores and arithmetic. They chain to each other.
  vectorPipes: load / store / alu multiply divide float slide element
  vectorIssueWidth: 1
  vectorQueue: 4
  vectorPipeQueue: 4
  vectorAluLatency: 3
  vectorMulLatency: 7
  vectorFpLatency: 7
  vectorDivLatency: 16
  fullRateWidening: on

  crossLaneLatency: 0
  vectorPermuteLatency: 3
  vectorToScalarLatency: 10
  gather: serial
  gatherStartup: 4
  reduction: tree
  reductionStep: 7
  fpReductionStep: 6

  vectorLoadLatency: 4
  addressGenerators: 1
