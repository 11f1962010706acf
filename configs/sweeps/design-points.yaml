# yaml-language-server: $schema=../sweep.schema.json
name: design-points
description: Seven classic vector designs, from the smallest core to out-of-order HPC. What does each step buy, and for what area?
machine:
  - cores/smallest.yaml
  - cores/simple.yaml
  - cores/ino-spatial.yaml
  - cores/ooo-spatial.yaml
  - cores/ooo-temporal.yaml
  - cores/ooo-server.yaml
  - cores/ooo-hpc.yaml
kernels:
  - { name: gemm, variants: rvv, with: { n: [32, 128] } }
  - { name: axpy, variants: rvv }
  - { name: fir, variants: rvv }
  - { name: spmv, variants: rvv }
