# yaml-language-server: $schema=../sweep.schema.json
name: own-instruction
description: Is an instruction for Hamming distances worth building into biRISC-V, and how slow may it be?
machine: own-instruction/hamming.yaml
sweep:
  hamming.latency: [1, 2, 4, 8]
baseline: { ownInstructions: none, variant: plain }
kernels:
  - name: distance
    variants: { plain: own-instruction/plain.s, own: own-instruction/own.s }
    measure: distance
