# yaml-language-server: $schema=../sweep.schema.json
name: xime
description: Is a matrix array a better use of area than more lanes?
sweep:
  isa: [rv32gcv, rv32gcv_xime]
  lanes: [2, 4, 8]
  matrixRows: [4, 8]
  matrixColumns: [4, 8]
together: [[matrixRows, matrixColumns]]
exclude:
  - { isa: rv32gcv, matrixRows: 8 }
kernels:
  - { name: gemm, variants: [rvv, xime], with: { n: 64, type: [int8, bfloat16, float64] } }
