# yaml-language-server: $schema=../sweep.schema.json
name: xuvp
description: What do vectors of any length gain over Ara's RVV, and do more lanes or more registers add to it?
machine: ara
sweep:
  isa: [rv64gcv, rv64gcv_xuvp]
  uvpLanes: [16, 32, 64]
  uvpRegisters: [32, 64]
exclude:
  - { isa: rv64gcv, uvpLanes: [32, 64] }
  - { isa: rv64gcv, uvpRegisters: 64 }
kernels:
  - { name: gemm, variants: [rvv, xuvp], with: { type: int16, n: [64, 75] } }
  - { name: fft, variants: [rvv, xuvp], with: { type: int16, n: [256, 2048] } }
