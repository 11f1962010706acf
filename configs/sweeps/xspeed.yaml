# yaml-language-server: $schema=../sweep.schema.json
name: xspeed
description: What do tensor arrays in Ara's lanes gain at each precision, and for how much area?
machine: ara
sweep:
  isa: [rv64gcv, rv64gcv_xspeed]
  speedRows: [2, 4, 8]
  speedColumns: [2, 4, 8]
  speedDataflow: [cf, mm, ffcs]
together: [[speedRows, speedColumns]]
exclude:
  - { isa: rv64gcv, speedRows: [4, 8] }
  - { isa: rv64gcv, speedDataflow: [mm, ffcs] }
kernels:
  - { name: gemm, variants: [rvv, xspeed], with: { type: [int16, int8, int4] } }
  - { name: conv2d, variants: [rvv, xspeed], with: { type: [int16, int8, int4] } }
