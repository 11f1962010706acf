# yaml-language-server: $schema=../sweep.schema.json
name: xtl
description: Do tensor engines rearrange data faster than RVV code, and do they need a wide memory port for it?
sweep:
  isa: [rv32gcv, rv32gcv_xtl]
  memoryWidth: [64, 512]
  tensorReshapeWidth: [256, 1024]
exclude:
  - { isa: rv32gcv, tensorReshapeWidth: 1024 }
kernels:
  - { name: transpose, variants: [rvv, xtl], with: { type: [int32, int8] } }
  - { name: conv2d, variants: [rvv, xtl], with: { method: [direct, im2col] } }
