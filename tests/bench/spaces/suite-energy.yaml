description: A whole processor, for a weighted suite and three objectives.
sweep:
  isa: [rv32im_zve32x, rv64im_zve64x]
  vlen: [128, 256, 512, 1024]
  lanes: [1, 2, 4]
  laneWidth: [16, 32]
  issueWidth: [1, 2]
  readPorts: [2, 4]
  vectorReadPorts: [2, 3, 5]
  vectorQueue: [1, 4]
  chaining: [none, beat]
  memoryWidth: [32, 64, 256]
  clockMHz: [250, 500, 1000]
kernels:
  - { name: winograd, variants: rvv, with: { width: 16, height: 2, inChannels: 2, outChannels: 2 } }
  - { name: sad, weight: 3, variants: rvv, with: { width: 16, height: 8, block: 8, range: 1 } }
search: { objectives: [time, area, energy] }
