name: vicuna-compact
extend: vicuna
description: Vicuna with all of its units in one 32-bit pipe.
evidence:
  kind: validated
  summary: Within 0.01% of the RTL of Vicuna and Ibex on eight programs.
sources:
  - https://github.com/vproc/vicuna
set:
  vectorPipes: load store alu multiply divide float slide element
