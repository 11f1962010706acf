# yaml-language-server: $schema=sweep.schema.json
name: nightly
description: Has any change made Winograd, SAD or GEMM slower, on any of three cores?
machine: [generic, biriscv, vicuna]
kernels:
  - winograd
  - sad
  - { name: gemm, with: { n: [31, 96] } }
