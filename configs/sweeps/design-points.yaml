# yaml-language-server: $schema=../sweep.schema.json
name: design-points
description: Seven classic vector designs, from the smallest core to out-of-order HPC. What does each step buy, and for what area?
machine:
  - design-points/smallest.yaml
  - design-points/simple.yaml
  - design-points/in-order-spatial.yaml
  - design-points/out-of-order-spatial.yaml
  - design-points/out-of-order-temporal.yaml
  - design-points/out-of-order-server.yaml
  - design-points/out-of-order-hpc.yaml
kernels:
  - { name: gemm, variants: rvv, with: { n: [32, 128] } }
  - { name: axpy, variants: rvv }
  - { name: fir, variants: rvv }
  - { name: spmv, variants: rvv }
