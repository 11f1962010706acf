# yaml-language-server: $schema=../sweep.schema.json
name: own-instruction
description: Is an instruction for Hamming distances worth building into biRISC-V, and how slow may it be?
machine: own-instruction/hamming.yaml
sweep:
  ownInstructions: [none, hamming]
  hamming.latency: [1, 2, 4, 8]
where: ownInstructions == hamming or hamming.latency == 1
kernels:
  - name: distance
    variants: { plain: own-instruction/plain.s, own: own-instruction/own.s }
    measure: distance
    expect: { exitCode: 11811 }
