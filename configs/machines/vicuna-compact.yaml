name: vicuna-compact
extend: vicuna
description: Vicuna with all of its units in one 32-bit pipe.
evidence:
  kind: validated
  summary: TODO
sources:
  - https://github.com/vproc/vicuna
set:
  vectorPipes: load store alu multiply divide float slide element
