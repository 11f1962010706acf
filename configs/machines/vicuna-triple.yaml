name: vicuna-triple
extend: vicuna
description: Vicuna with a 32-bit memory pipe and two 128-bit arithmetic pipes.
evidence:
  kind: validated
  summary: TODO
sources:
  - https://github.com/vproc/vicuna
set:
  vlen: 256
  lanes: 4
  memoryWidth: 32
  vectorPipes: load store / alu element / multiply divide float slide
  vectorWritePorts: 2
  # The ALU pipe takes one more stage to read its operands. The multiplier's has a second read port, and takes one fewer.
  vectorAluLatency: 6
  vectorPermuteLatency: 4
  vectorMulLatency: 5
  vectorSlideLatency: 3
