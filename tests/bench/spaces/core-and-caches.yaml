description: A scalar core and its caches, for one kernel.
set: { isa: rv32im }
sweep:
  issueWidth: [1, 2, 3]
  readPorts: [2, 4, 6]
  writePorts: [1, 2]
  branchPredictor: [none, bimodal]
  btbEntries: [2, 16]
  icacheSize: [256, 1024, 4096]
  dcacheSize: [256, 512, 1024, 4096]
  dcacheWays: [1, 4]
  dcacheLine: [16, 32, 64]
  refillWidth: [4, 16]
kernels:
  - { name: sad, variants: scalar, with: { width: 16, height: 8, block: 4, range: 1 } }
search: { objectives: [cycles, area] }
