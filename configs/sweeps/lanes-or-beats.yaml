# yaml-language-server: $schema=../sweep.schema.json
name: lanes-or-beats
description: Is a 128-bit datapath better built from four lanes, or from fewer lanes that each do more beats?
sweep:
  lanes: [1, 2, 4]
  beatsPerTick: [4, 2, 1]
together: [[lanes, beatsPerTick]]
kernels:
  - { name: winograd, variants: rvv }
  - { name: sad, variants: rvv }
  - { name: gemm, variants: rvv }
