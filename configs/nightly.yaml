# yaml-language-server: $schema=sweep.schema.json
name: nightly
description: Has any change made Winograd, SAD or GEMM slower, on a narrow core or a wide one?
machine: [generic, biriscv, vicuna]
kernels:
  - winograd
  - sad
  - { name: gemm, with: { n: [31, 96] } }
