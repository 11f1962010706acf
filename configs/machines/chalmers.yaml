name: chalmers
description: A prototype from Chalmers, whose vector pipeline runs in lockstep with a small RV32 core. It has a 64-bit lane for each 64 bits of vlen, so sweep the two together.
evidence:
  kind: calibrated
  summary: Gives the thesis's hazard example exactly, and its gains stop at a vlen of 512 as the thesis reports. The host's timing is undisclosed, so the speedup over scalar code is not reproduced.
sources:
  - Johan Hellström and Marwan Ghamlouch, Assessing RISC-V Vector Extension for Machine Learning, Chalmers, 2023
set:
  isa: rv32im_zicntr_zicsr_zve64x
  # Assumed: a plain pipeline of fetch, operand fetch, execute, memory and write-back.
  issueWidth: 1
  readPorts: 2
  writePorts: 1
  branchPredictor: none
  fetchLatency: 2
  loadLatency: 2
  mulLatency: 2

  vlen: 128
  lanes: 2
  laneWidth: 64
  vectorPipes: load store alu multiply divide float slide element
  vectorLockstep: on
  vectorDispatchLatency: 0
  vectorQueue: 1
  chaining: register
  # The thesis's forwarding from the execute stage. Without it, late.
  vectorForwarding: full
  vectorAluLatency: 1
  vectorMulLatency: 2
  # An adder tree reduces a register within the execute stage.
  reductionStep: 0
  crossLaneLatency: 0
  vectorToScalarLatency: 3

  # Through the scalar core's port.
  memoryWidth: 32
  vectorRequests: element
  addressGenerators: 1
  segmentAccess: field
  sharedMemoryPort: on
  vectorLoadLatency: 2
