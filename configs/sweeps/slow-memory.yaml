# yaml-language-server: $schema=../sweep.schema.json
name: slow-memory
description: As vector loads get slower, do chaining or longer registers hide more of the wait?
set: { lanes: 4 }
sweep:
  vectorLoadLatency: [2, 8, 32]
  chaining: [none, register, beat]
  vlen: [256, 1024]
kernels:
  - { name: winograd, variants: rvv }
  - { name: gemm, variants: rvv }
