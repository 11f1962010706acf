# yaml-language-server: $schema=../sweep.schema.json
name: kernel-library
description: For a product that mostly runs neural networks, is the next step more lanes or a wider memory port?
sweep:
  lanes: [2, 4, 8]
  memoryWidth: [64, 128, 256]
kernels:
  - { name: ml, variants: rvv, weight: 3 }
  - { name: dsp, variants: rvv }
  - { name: memcpy, variants: rvv, weight: 0.5 }
