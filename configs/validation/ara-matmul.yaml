description: FP64 matrix multiplication, N by N, with a vlen of 1024 for each lane.
source: Users' logs of Ara's fmatmul under Verilator (Krishna-Gorai/simtix for 2 lanes, aitesam961/ara-build-playground for 4)
evidence: published
machine: ara
tolerance: 10%
measure: matmul
variant: rvv
with: { type: float64 }
columns:
  - set: { lanes: 2, vlen: 2048 }
  - set: { lanes: 4, vlen: 4096 }
cases:
  - name: N = 32, blocked as fmatmul
    file: programs/ara/matmul-32.s
    cycles: [18546, 11455]
  - name: N = 64, blocked as fmatmul
    file: programs/ara/matmul-64.s
    cycles: [140242, 70176]
  - name: N = 16, blocked as fmatmul
    file: programs/ara/matmul-16.s
    cycles: [3409, 2629]
    tolerance: shown
    note: The logs take 458 and 745 cycles even at N = 4, so a few hundred are fixed costs of code that we lack.
  - { name: 'N = 32, gemm', kernel: gemm, measure: gemm, with: { n: 32 }, cycles: [18546, 11455] }
  - { name: 'N = 64, gemm', kernel: gemm, measure: gemm, with: { n: 64 }, cycles: [140242, 70176] }
  - name: 16 lanes over 2 at N = 32, bound by scalar issue
    source: 'Ara2, arXiv 2311.07493: eight cores of 2 lanes are over three times as fast as one of 16'
    file: programs/ara/matmul-32.s
    set: { lanes: 16, vlen: 16384 }
    baseline: { set: { lanes: 2, vlen: 2048 } }
    speedup: [{ atMost: 2.67 }, ~]
    tolerance: shown
    note: The bound assumes that eight cores scale perfectly. The model is too fast on vectors this short, as it hands an instruction from CVA6 to Ara in one issue slot.
