description: Latencies and rates from the manual's tables, as RVV instructions of the same classes.
source: Fujitsu, A64FX Microarchitecture Manual 1.8.1 (2022)
evidence: published
machine: a64fx
tolerance: 10%
# Both runs are long enough to fill the window, and the code stays in one warm loop.
repeats: [200, 400]
setUp: vsetvli t0, zero, e64, m1, ta, ma
cases:
  - { name: F-1 a chain of multiply-adds, loop: 'vfmacc.vv v1, v2, v3', cycles: 9 }
  - { name: F-1 a chain of integer adds, loop: 'vadd.vv v1, v1, v2', cycles: 4 }
  - { name: F-1 a chain of two permutes, loop: 'vrgather.vv v1, v2, v3; vrgather.vv v2, v1, v3', cycles: 12 }

  - name: F-2 6 chains of multiply-adds, in flops
    evidence: derived
    loop: |
      .irp sum, v1, v2, v3, v4, v5, v6
      vfmacc.vv \sum, v30, v31
      .endr
    operations: 96
    rate: 10.67
  - name: F-2 9 chains of multiply-adds, in flops
    evidence: derived
    loop: |
      .irp sum, v1, v2, v3, v4, v5, v6, v7, v8, v9
      vfmacc.vv \sum, v30, v31
      .endr
    operations: 144
    rate: 16
  - name: F-2 18 chains of multiply-adds, in flops
    evidence: derived
    loop: |
      .irp sum, v1, v2, v3, v4, v5, v6, v7, v8, v9, v10, v11, v12, v13, v14, v15, v16, v17, v18
      vfmacc.vv \sum, v30, v31
      .endr
    operations: 288
    rate: 32
  - name: F-2 24 chains of multiply-adds, in flops
    evidence: derived
    loop: |
      .irp sum, v1, v2, v3, v4, v5, v6, v7, v8, v9, v10, v11, v12, v13, v14, v15, v16, v17, v18, v19, v20, v21, v22, v23, v24
      vfmacc.vv \sum, v30, v31
      .endr
    operations: 384
    rate: 32

  - name: F-3 a pointer chase in the first level
    setUp: sd a0, 0(a0)
    loop: &chase ld a0, 0(a0)
    cycles: 5
  - name: F-3 a pointer chase in the second level
    # A ring of 8 lines that share a set.
    setUp: |
      .lcomm ring, 8 << 14
      la a0, ring; mv t1, a0; li t2, 1 << 14
      .rept 7
      add t3, t1, t2; sd t3, 0(t1); mv t1, t3
      .endr
      sd a0, 0(t1)
    loop: *chase
    cycles: { atLeast: 46, atMost: 56 }
  - name: F-3 a pointer chase in memory
    # A ring of 32 lines that share a set.
    setUp: |
      .lcomm ring, 32 << 19
      la a0, ring; mv t1, a0; li t2, 1 << 19
      .rept 31
      add t3, t1, t2; sd t3, 0(t1); mv t1, t3
      .endr
      sd a0, 0(t1)
    loop: *chase
    cycles: { atLeast: 271, atMost: 289 }

  - name: F-4 vector loads
    loop: vle64.v v1, (a0); vle64.v v2, (a0); vle64.v v3, (a0); vle64.v v4, (a0)
    operations: 4
    rate: 2
  - name: F-4 vector stores
    loop: vse64.v v1, (a0); vse64.v v2, (a0); vse64.v v3, (a0); vse64.v v4, (a0)
    operations: 4
    rate: 1
  - name: F-5 a triad
    evidence: derived
    setUp: addi a1, a0, 1024; addi a2, a1, 1024
    loop: vle64.v v1, (a0); vle64.v v2, (a1); vfmacc.vf v1, fa0, v2; vse64.v v1, (a2)
    cycles: 2

  - name: F-6 a stream from the second level, in bytes
    setUp: |
      .lcomm stream, 1 << 20
      la a0, stream; mv t1, a0; li t2, 4096
      1: ld t3, 0(t1); addi t1, t1, 256; addi t2, t2, -1; bnez t2, 1b
      vsetvli t0, zero, e64, m4, ta, ma
    loop: &line vle64.v v4, (a0); addi a0, a0, 256
    operations: 256
    rate: 64
  - name: F-6 a stream from memory, in bytes
    setUp: &cold |
      .lcomm stream, 1 << 20
      la a0, stream; vsetvli t0, zero, e64, m4, ta, ma
    loop: *line
    operations: 256
    rate: { atMost: 64 }
    note: The manual bounds a core at 64 bytes a cycle and its group at 128. It gives no rate that one core reaches.
  - name: F-7 a stream from memory with no prefetch, in bytes
    evidence: derived
    set: { prefetchStreams: 0 }
    setUp: *cold
    repeats: [240, 480]
    loop: *line
    operations: 256
    rate: 11

  - name: F-8 independent integer adds
    evidence: derived
    # With the loop's own two.
    loop: add t1, a1, a2; add t2, a1, a2; add t3, a1, a2; add t4, a1, a2; add t5, a1, a2; add t6, a1, a2
    operations: 8
    rate: 4

  - name: F-9 division of 128 bits of f16
    setUp: li t0, 8; vsetvli t0, t0, e16, m1, ta, ma
    loop: vfdiv.vv v1, v1, v2
    cycles: 38
  - name: F-9 division of 512 bits of f16
    setUp: li t0, 32; vsetvli t0, t0, e16, m1, ta, ma
    loop: vfdiv.vv v1, v1, v2
    cycles: 134
  - name: F-9 division of 128 bits of f32
    setUp: li t0, 4; vsetvli t0, t0, e32, m1, ta, ma
    loop: vfdiv.vv v1, v1, v2
    cycles: 29
  - name: F-9 division of 512 bits of f32
    setUp: li t0, 16; vsetvli t0, t0, e32, m1, ta, ma
    loop: vfdiv.vv v1, v1, v2
    cycles: 98
  - name: F-9 division of 128 bits of f64
    setUp: li t0, 2; vsetvli t0, t0, e64, m1, ta, ma
    loop: vfdiv.vv v1, v1, v2
    cycles: 43
  - name: F-9 division of 512 bits of f64
    setUp: li t0, 8; vsetvli t0, t0, e64, m1, ta, ma
    loop: vfdiv.vv v1, v1, v2
    cycles: 154
  - name: F-9 division of 128 bits of int32
    setUp: li t0, 4; vsetvli t0, t0, e32, m1, ta, ma
    loop: vdiv.vv v1, v1, v2
    cycles: 33
  - name: F-9 division of 512 bits of int32
    setUp: li t0, 16; vsetvli t0, t0, e32, m1, ta, ma
    loop: vdiv.vv v1, v1, v2
    cycles: 114
  - name: F-9 division of 128 bits of int64
    setUp: li t0, 2; vsetvli t0, t0, e64, m1, ta, ma
    loop: vdiv.vv v1, v1, v2
    cycles: 49
  - name: F-9 division of 512 bits of int64
    setUp: li t0, 8; vsetvli t0, t0, e64, m1, ta, ma
    loop: vdiv.vv v1, v1, v2
    cycles: 178
  - name: F-9 a tree sum of f64
    evidence: derived
    setUp: vsetvli t0, zero, e64, m1, ta, ma
    loop: vfredusum.vs v1, v1, v2
    cycles: 58 # 49 + 9
    note: RVV's unordered sums also add a start value, so their references are the manual's sum and one addition.
  - name: F-9 a tree sum of f32
    evidence: derived
    setUp: vsetvli t0, zero, e32, m1, ta, ma
    loop: vfredusum.vs v1, v1, v2
    cycles: 73 # 64 + 9
  - name: F-9 a tree sum of f16
    evidence: derived
    setUp: vsetvli t0, zero, e16, m1, ta, ma
    loop: vfredusum.vs v1, v1, v2
    cycles: 88 # 79 + 9
  - name: F-9 a sum of int32
    evidence: derived
    setUp: vsetvli t0, zero, e32, m1, ta, ma
    loop: vredsum.vs v1, v1, v2
    cycles: 46 # 42 + 4
  - name: F-9 a sum of int16
    evidence: derived
    setUp: vsetvli t0, zero, e16, m1, ta, ma
    loop: vredsum.vs v1, v1, v2
    cycles: 50 # 46 + 4
  - name: F-9 a sum of int8
    evidence: derived
    setUp: vsetvli t0, zero, e8, m1, ta, ma
    loop: vredsum.vs v1, v1, v2
    cycles: 54 # 50 + 4
    tolerance: shown
    note: The A64FX needs no permute for the steps within a 64-bit lane. Here every step has one.
  - name: F-9 an ordered sum of f64
    evidence: derived
    setUp: vsetvli t0, zero, e64, m1, ta, ma
    loop: vfredosum.vs v1, v1, v2
    cycles: 72
  - name: F-9 an ordered sum of f32
    evidence: derived
    setUp: vsetvli t0, zero, e32, m1, ta, ma
    loop: vfredosum.vs v1, v1, v2
    cycles: 144
  - name: F-9 a chain of two gathers of 8 by 64 bits
    evidence: derived
    loop: vluxei64.v v1, (a0), v2; vluxei64.v v2, (a0), v1
    cycles: 40
  - name: F-9 a chain of two gathers of 16 by 32 bits
    evidence: derived
    setUp: vsetvli t0, zero, e32, m1, ta, ma
    loop: vluxei32.v v1, (a0), v2; vluxei32.v v2, (a0), v1
    cycles: 46
  - name: F-9 independent gathers of 8 by 64 bits
    loop: vluxei64.v v1, (a0), v2
    cycles: 2
  - name: F-9 independent gathers of 16 by 32 bits
    setUp: vsetvli t0, zero, e32, m1, ta, ma
    loop: vluxei32.v v1, (a0), v2
    cycles: 4
