name: vicuna
description: The Vicuna vector coprocessor beside an Ibex core, with two pipes as wide as its memory port and no caches.
evidence:
  kind: validated
  summary: Within 0.01% of the RTL of Vicuna and Ibex on 32 runs of eight programs, at four sizes.
sources:
  - https://github.com/vproc/vicuna
  - https://github.com/michael-platzer/ibex
set:
  isa: rv32im_zicntr_zicsr_zifencei_zve32x

  # Ibex: two stages, the fast multiplier and no predictor. Fetch has a port of its own.
  issueWidth: 1
  readPorts: 2
  writePorts: 1
  blocking: all
  branchPredictor: none
  fetchLatency: 2
  earlyJumps: on
  loadLatency: 2
  misalignedPenalty: 1
  mulLatency: 3
  mulHighLatency: 4
  divLatency: 37
  divByZeroLatency: 2
  vsetLatency: 3

  vlen: 128
  lanes: 1
  laneWidth: 32
  vectorPipes: load store alu element / multiply divide float slide
  bufferedPipes: on
  wholeRegisters: on
  chaining: register
  vectorReadStages: 5
  vectorAluLatency: 5
  vectorMulLatency: 6
  vectorPermuteLatency: 3
  vectorSlideLatency: 4
  crossLaneLatency: 0
  serialElements: on
  slidesByRegister: on

  vectorDispatchLatency: 4
  vectorQueue: 4
  vectorInFlight: 8
  singleWriter: on
  vsetOffloaded: on

  vectorLoadLatency: 5
  vectorLoadBuffer: 2
  addressGenerators: 1
  segmentAccess: field
  misalignedByElement: on
  sharedMemoryPort: on
