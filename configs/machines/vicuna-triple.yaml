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
