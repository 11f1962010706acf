description: Cycles for each instruction in an unrolled loop, at SEW 32. Registers rotate as in the benchmark, so at LMUL 8 each result replaces the one before. Every figure holds 0.14 cycles of the benchmark itself, which we leave in.
source: camel-cdr/rvv-bench-results at 91f720dc, tt_x280
evidence: silicon
machine: x280
tolerance: mean
meanTolerance: 10%
setUp: li a1, 12
repeats: [16, 24]
columns:
  - name: LMUL 1, vl VLMAX
    setUp: vsetvli t0, zero, e32, m1, ta, ma
    rotate:
      &m1 { d: [v8, v9, v10, v11, v12, v13, v14, v15], wide: [v8, v10, v12, v14], x: [t0, t1, t2, t3, t4, t5, t6, a6] }
  - name: LMUL 2, vl VLMAX
    setUp: vsetvli t0, zero, e32, m2, ta, ma
    rotate: &m2 { d: [v8, v10, v12, v14], wide: [v8, v12], x: [t0, t2, t4, t6] }
  - name: LMUL 4, vl VLMAX
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    rotate: &m4 { d: [v8, v12], wide: [v8], x: [t0, t4] }
  - name: LMUL 8, vl VLMAX
    setUp: vsetvli t0, zero, e32, m8, ta, ma
    rotate: &m8 { d: [v8], x: [t0] }
  - name: LMUL 1, vl 1
    setUp: vsetivli t0, 1, e32, m1, ta, ma
    rotate: *m1
  - name: LMUL 2, vl 1
    setUp: vsetivli t0, 1, e32, m2, ta, ma
    rotate: *m2
  - name: LMUL 4, vl 1
    setUp: vsetivli t0, 1, e32, m4, ta, ma
    rotate: *m4
  - name: LMUL 8, vl 1
    setUp: vsetivli t0, 1, e32, m8, ta, ma
    rotate: *m8
cases:
  - name: vadd.vv
    repeat: vadd.vv $d, v16, v24
    cycles: [2.14, 4.14, 8.14, 16.14, 1.14, 1.14, 1.14, 1.14]
  - name: vadd.vx
    repeat: vadd.vx $d, v16, a1
    cycles: [2.14, 4.14, 8.14, 16.14, 1.14, 1.14, 1.14, 1.14]
  - name: vsll.vv
    repeat: vsll.vv $d, v16, v24
    cycles: [2.14, 4.14, 8.14, 16.14, 1.14, 1.14, 1.14, 1.14]
  - name: vmul.vv
    repeat: vmul.vv $d, v16, v24
    cycles: [2.14, 4.14, 8.14, 16.14, 1.14, 1.14, 1.14, 1.14]
  - name: vmacc.vv
    repeat: vmacc.vv $d, v16, v24
    cycles: [2.14, 4.14, 8.14, 16.14, 1.14, 1.89, 3.64, 7.14]
  - name: vwmacc.vv
    repeat: vwmacc.vv $wide, v16, v24
    cycles: [2.14, 4.14, 8.14, ~, 1.89, 3.64, 7.14, ~]
  - name: vdiv.vv
    repeat: vdiv.vv $d, v16, v24
    cycles: [39.14, 71.23, 135.49, 263.61, 12.14, 12.14, 12.14, 12.14]
    note: The divider ends early on some operands, and the model never does.
  - name: vfadd.vv
    repeat: vfadd.vv $d, v16, v24
    cycles: [2.14, 4.14, 8.14, 16.14, 1.14, 1.14, 1.14, 1.14]
  - name: vfmacc.vv
    repeat: vfmacc.vv $d, v16, v24
    cycles: [2.14, 4.14, 8.14, 16.14, 1.14, 1.89, 3.64, 7.14]
  - name: vmseq.vv
    repeat: vmseq.vv $d, v16, v24
    cycles: [2.14, 4.14, 8.14, 18.14, 1.14, 1.14, 1.64, 3.14]
    note: The hardware reads a mask back to add bits to it, and the model only writes it.
  - name: vredsum.vs
    repeat: vredsum.vs $d, v16, v24
    cycles: [29.14, 37.14, 45.16, 53.21, 8.14, 8.14, 8.14, 8.14]
  - name: vfredusum.vs
    repeat: vfredusum.vs $d, v16, v24
    cycles: [29.14, 37.14, 45.16, 53.18, 8.14, 8.14, 8.14, 8.14]
  - name: vfredosum.vs
    repeat: vfredosum.vs $d, v16, v24
    cycles: [91.3, 187.61, 379.92, 764.45, 1.14, 1.14, 1.14, 1.14]
  - name: vslideup.vi
    repeat: vslideup.vi $d, v16, 3
    cycles: [2.14, 4.14, 8.14, 16.14, 1.14, 1.14, 1.14, 1.14]
  - name: vslidedown.vi
    repeat: vslidedown.vi $d, v16, 3
    cycles: [2.14, 4.13, 8.14, 16.14, 1.14, 1.14, 1.14, 1.14]
  - name: vslide1down.vx
    repeat: vslide1down.vx $d, v16, a1
    cycles: [2.14, 4.13, 8.14, 16.14, 1.14, 1.14, 1.14, 1.14]
  - name: vrgather.vv
    repeat: vrgather.vv $d, v16, v24
    cycles: [20.13, 36.14, 68.16, 132.49, 5.13, 5.14, 5.14, 5.14]
  - name: vcompress.vm
    repeat: vcompress.vm $d, v16, v24
    cycles: [20.14, 36.14, 68.14, 132.49, 5.14, 5.14, 5.14, 5.14]
  - name: vmv.x.s
    repeat: vmv.x.s $x, v8
    cycles: [3.14, 3.14, 5.64, 11.14, 3.14, 3.14, 5.64, 11.14]
    note: The hardware returns a scalar every third cycle at most. The model has only the latency.
