name: saturn
description: The Saturn vector unit beside the dual-issue Shuttle core, with a vlen of 256 and a 128-bit datapath.
evidence:
  kind: calibrated
  summary: Fitted to the published throughput of vector arithmetic on its RTL, with a mean error under 10%. Scalar timing is typical, and memory is ideal.
sources:
  - https://github.com/camel-cdr/rvv-bench-results at 91f720dc, saturn_shuttle_256_128
  - The manual in https://github.com/ucb-bar/saturn-vectors at dfe75de2
set:
  isa: rv64gcv_zicntr_zfh_zba_zbb_zbs_zvfh
  issueWidth: 2
  fetchLatency: 4
  loadLatency: 3

  vlen: 256
  lanes: 2
  laneWidth: 64
  # A sequencer each for loads, stores and arithmetic. They chain to each other.
  vectorPipes: load / store / alu multiply divide float slide element
  vectorIssueWidth: 1
  vectorQueue: 4
  vectorPipeQueue: 2
  writesWaitAtStart: on
  # Each is the unit's depth, and one cycle to write the result.
  vectorAluLatency: 2
  vectorMulLatency: 4
  vectorFpLatency: 5
  serialDivider: on
  vectorDivLatency: 69
  vectorFpDivLatency: 20

  crossLaneLatency: 0
  vectorToScalarLatency: 8
  gather: serial
  gatherStep: 2
  reduction: beats

  vectorLoadLatency: 4
  addressGenerators: 1
  segmentAccess: port
