# yaml-language-server: $schema=../sweep.schema.json
name: own-program
description: How much does a FIR filter in C gain from a vector unit, left to the compiler and with intrinsics?
sweep:
  vlen: [128, 256, 512]
  lanes: [1, 2, 4]
kernels:
  - name: fir
    variants:
      scalar: { file: fir/fir.c, flags: -fno-tree-vectorize -fno-tree-slp-vectorize }
      auto: { file: fir/fir.c, flags: -O3 }
      rvv: fir/fir-rvv.c
    link: fir/main.c
    with: { N: [100, 1000] }
    measure: fir
    expect: { exitCode: 0 }
