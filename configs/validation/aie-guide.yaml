description: The guide's worked bounds and measured kernels, as RISC-V code that is scheduled as its compiler would.
source: AMD, AI Engine Kernel and Graph Programming Guide (UG1079)
evidence: published
machine: aie
tolerance: exact
# A bank has 8 KiB, so a0 to a3 are in four different ones.
setUp: li t0, 8192; add a1, a0, t0; add a2, a1, t0; add a3, a2, t0; li t0, 32; vsetvli t0, t0, e16, m2, ta, ma
cases:
  - name: A-1 512 products of int32, scalar
    file: programs/aie/multiply.s
    measure: scalar
    cycles: 1045
    tolerance: 15%
    note: The guide's two kernels are not itemised. These take one lock of 7 cycles for each of their three buffers.
  - name: A-1 512 products of int32, vector
    file: programs/aie/multiply.s
    measure: vector
    cycles: 88
    tolerance: 15%

  - name: A-3 three passes of a 9-cycle body, one after another
    file: &passes programs/aie/passes.s
    set: &nine { loadLatency: 5, mulLatency: 3 }
    measure: serial
    cycles: 27
  - { name: A-3 the same at an interval of 2, file: *passes, set: *nine, measure: every_second, cycles: 13 }
  - { name: A-3 the same at an interval of 1, file: *passes, set: *nine, measure: every_cycle, cycles: 11 }
  - name: A-4 four loads on two ports
    loop: vl1re16.v v8, (a0); vl1re16.v v9, (a1); vl1re16.v v10, (a2); vl1re16.v v11, (a3)
    cycles: 2

  - name: A-5 1,024 multiply-adds of int16
    loop: |
      .rept 32
      vwmacc.vx v16, t1, v8
      .endr
    cycles: 32
  - name: A-5 loading their 2 KiB
    repeat: |
      .rept 32
      vl1re16.v v8, (a0); vl1re16.v v9, (a1)
      .endr
    cycles: 32
  - name: A-6 16 loads and 8 multiply-adds, from one bank
    setUp: addi a1, a0, 1024
    loop: &pass |
      .rept 8
      vwmacc.vx v16, t1, v8; vl1re16.v v8, (a0); vl1re16.v v9, (a1)
      .endr
    cycles: 16
  - { name: A-7 the same from two banks, loop: *pass, cycles: 8 }
  - name: A-8 (64 by 8) times (8 by 2), a multiply-add and a load in each cycle
    repeat: |
      .rept 8
      vwmacc.vx v16, t1, v8; vl1re16.v v10, (a0); vwmacc.vx v20, t2, v8; vl1re16.v v11, (a0)
      vwmacc.vx v16, t1, v10; vl1re16.v v8, (a0); vwmacc.vx v20, t2, v10; vl1re16.v v9, (a0)
      .endr
    cycles: 32
  - name: A-8 loading its 1 KiB
    loop: |
      .rept 16
      vl1re16.v v8, (a0); vl1re16.v v9, (a1)
      .endr
    cycles: 16

  - name: A-14 multiply-adds of f32 into one accumulator
    setUp: &floats vsetvli t0, zero, e32, m1, ta, ma
    loop: vfmacc.vv v1, v8, v9
    operations: 1
    rate: 0.5
  - name: A-14 into two
    setUp: *floats
    loop: vfmacc.vv v1, v8, v9; vfmacc.vv v2, v8, v9
    operations: 2
    rate: 1
