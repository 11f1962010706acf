# yaml-language-server: $schema=../sweep.schema.json
name: vlen-and-size
description: With the datapath fixed, how large must a matrix be before longer vector registers help?
set: { lanes: 4 }
sweep:
  vlen: { from: 128, to: 4096, times: 2 }
kernels:
  - name: gemm
    variants: rvv
    with: { n: { from: 8, to: 128, times: 2 } }
