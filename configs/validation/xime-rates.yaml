description: Billions of operations a second, in a loop of two tile loads and a multiply.
source: E. Focht, Integrated Matrix Extension ISA, Proposal G (spreadsheet estimates)
evidence: published
tolerance: 5%
# The largest tiles. B is contiguous, and the rows of A lie apart.
setUp: |
  .macro tiles query, width
    li t0, -1
    \query t1, t0, \width, mtc, rmo
    \query t2, t0, \width, mta, rmo
    \query t3, t0, \width, mtb, rmo
    vmmset t1, t2, t3
    slli a2, t2, 38; srli a2, a2, 51; slli a2, a2, 1; li t0, 1 << 31; or a2, a2, t0
    slli a3, t3, 38; srli a3, a3, 51; li t0, 1 << 31 | 1 << 62; or a3, a3, t0
  .endm
  .macro step multiply
    vmlt v8, (a0), a3; vmlt v0, (a0), a2; \multiply v16, v0, v8
    add a4, a4, a2; add a5, a5, a3
  .endm
x-types:
  - &int8 { note: int8 into int32, setUp: 'tiles vmts, e8', loop: step vmmacc.vv }
  - &bfloat16 { note: bfloat16 into float32, setUp: 'tiles vfwmts, e16', loop: step vfmmacc.vv }
  - &float64 { note: float64, setUp: 'tiles vfmts, e64', loop: step vfmmacc.vv }
# `operations` is two for each product of a step, times the core's clock in GHz.
columns:
  - { <<: *int8, machine: machines/xime-embedded.yaml, operations: 2048 }
  - { <<: *bfloat16, machine: machines/xime-embedded.yaml, operations: 1024 }
  - { <<: *float64, machine: machines/xime-embedded.yaml, operations: 256 }
  - { <<: *int8, machine: machines/xime-apps.yaml, operations: 24576 }
  - { <<: *bfloat16, machine: machines/xime-apps.yaml, operations: 12288 }
  # Here four cells join for 64 bits. The proposal's applications core joins only two, so it gets twice the rows.
  - { <<: *float64, machine: machines/xime-apps.yaml, set: { matrixRows: 16 }, operations: 3072 }
  - { <<: *int8, machine: machines/xime-hpc.yaml, operations: 4194304 }
  - { <<: *bfloat16, machine: machines/xime-hpc.yaml, operations: 2097152 }
  - { <<: *float64, machine: machines/xime-hpc.yaml, operations: 262144 }
cases:
  - name: Outer, accumulator kept
    rate: &kept [170.7, 85.3, 12.8, 1229, 614, 154, 10923, 5461, 1008]
  - name: Outer, kept, packed loads
    set: { matrixLoadPath: packed }
    rate: *kept
  - name: Outer, C moved
    set: { matrixKeepsAccumulator: off }
    tolerance: shown
    rate: [102, 51, 9, 1024, 512, 128, 10810, 5405, 676]

  # The HPC core's array is never enlarged, so its figures are those above.
  - name: Enlarged, kept
    set: { matrixColumns: 8 }
    rate: [170.7, 85.3, 21.3, ~, ~, ~, ~, ~, ~]
  - name: Enlarged, kept
    set: { matrixColumns: 16 }
    rate: [~, ~, ~, 1229, 614, 192, ~, ~, ~]
  - name: Enlarged, kept, packed loads
    set: { matrixColumns: 8, matrixLoadPath: packed }
    rate: [256, 128, 21.3, ~, ~, ~, ~, ~, ~]
  - name: Enlarged, kept, packed loads
    set: { matrixColumns: 16, matrixLoadPath: packed }
    rate: [~, ~, ~, 2048, 1024, 256, ~, ~, ~]
  - name: Enlarged, C moved
    set: { matrixColumns: 8, matrixKeepsAccumulator: off }
    tolerance: shown
    rate: [146.3, 73.1, 12.8, ~, ~, ~, ~, ~, ~]
  - name: Enlarged, C moved
    set: { matrixColumns: 16, matrixKeepsAccumulator: off }
    tolerance: shown
    rate: [~, ~, ~, 1229, 614, 192, ~, ~, ~]

  - name: Inner
    set: &inner { matrixProduct: inner, matrixRows: 32, matrixColumns: 16, matrixKeepsAccumulator: off }
    operations: &innerOperations [4096, 2048, 256, 24576, 12288, 3072, 524288, 262144, 65536]
    tolerance: shown
    rate: [128, 64, 12.8, 2048, 1024, 192, 956.7, 478.4, 119.6]
  - name: Inner, B cached
    set: { <<: *inner, matrixCachesB: on }
    operations: *innerOperations
    tolerance: shown
    rate: [208.6, 104.3, 17.8, 2972.9, 1486.5, 284.9, 1981.9, 991.0, 247.7]
