name: search
description: The fastest designs under 1,000 kGE, found among a billion by simulating 300.
sweep:
  issueWidth: [1, 2, 3]
  readPorts: [2, 3, 4, 6]
  writePorts: [1, 2]
  branchPredictor: [none, bimodal, gshare]
  btbEntries: [4, 16, 64]
  vlen: { from: 128, to: 2048, times: 2 }
  lanes: [1, 2, 4, 8, 16]
  beatsPerTick: [1, 2, 4]
  chaining: [none, register, beat]
  vectorQueue: [1, 2, 4, 8]
  vectorReadPorts: [2, 3, 4, 6]
  vectorWritePorts: [1, 2, 3]
  memoryWidth: { from: 32, to: 512, times: 2 }
  dcacheSize: [2K, 4K, 8K, 16K]
  dcacheWays: [1, 2, 4]
  dcacheLine: [16, 32, 64]
  refillWidth: [8, 16, 32]
kernels:
  - { name: gemm, variants: rvv, with: { n: 24 }, weight: 2 }
  - { name: sad, variants: rvv, with: { width: 32, height: 16, range: 2 } }
search:
  objectives: [cycles, area]
  constraints: area < 1000
  budget: 300
  seed: 1
