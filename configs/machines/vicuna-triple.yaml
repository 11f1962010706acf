name: vicuna-triple
extend: vicuna
description: Vicuna with a 32-bit memory pipe and two 128-bit arithmetic pipes.
evidence:
  kind: validated
  summary: Within 0.01% of the RTL of Vicuna and Ibex on eight programs.
sources:
  - https://github.com/vproc/vicuna
set:
  vlen: 256
  lanes: 4
  memoryWidth: 32
  vectorPipes: load store / alu element / multiply divide float slide
