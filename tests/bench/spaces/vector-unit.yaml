description: The shape of a vector unit, for one kernel.
sweep:
  vlen: [128, 256, 512, 1024]
  lanes: [1, 2, 4, 8]
  beatsPerTick: [1, 2, 4]
  dualIssue: [off, on]
  chaining: [none, register, beat]
  vectorQueue: [1, 2, 8]
  vectorReadPorts: [2, 3, 6]
  vectorWritePorts: [1, 2]
  memoryWidth: [32, 128, 512]
kernels:
  - { name: gemm, variants: rvv, with: { m: 4, n: 32, k: 8 } }
search: { objectives: [cycles, area] }
