# yaml-language-server: $schema=../sweep.schema.json
name: biriscv-read-ports
description: Do biRISC-V's three-source instructions need six read ports, or are the original four enough?
machine: biriscv-custom
sweep:
  readPorts: [4, 5, 6]
kernels:
  - { name: sad, variants: xbiriscv }
  - { name: gemm, variants: xbiriscv }
  - { name: winograd, variants: xbiriscv }
