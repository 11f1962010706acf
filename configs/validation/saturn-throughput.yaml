description: Cycles for each instruction in an unrolled loop, at SEW 32. Registers rotate as in the benchmark, so at LMUL 8 each result replaces the one before.
source: camel-cdr/rvv-bench-results at 91f720dc, saturn_shuttle_256_128
evidence: rtl
machine: saturn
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
    cycles: [2, 4, 8, 16, 1, 1, 1, 2]
  - name: vadd.vx
    repeat: vadd.vx $d, v16, a1
    cycles: [2, 4, 8, 16, 1, 1, 1, 2]
  - name: vmul.vv
    repeat: vmul.vv $d, v16, v24
    cycles: [2, 4, 8, 16, 1, 1, 2, 4]
  - name: vmacc.vv
    repeat: vmacc.vv $d, v16, v24
    cycles: [2, 4, 8, 16, 1, 1, 2, 4]
  - name: vwmacc.vv
    repeat: vwmacc.vv $wide, v16, v24
    cycles: [4, 8, 16, ~, 1, 2, 4, ~]
  - name: vdiv.vv
    repeat: vdiv.vv $d, v16, v24
    cycles: [~, ~, ~, ~, 69.8, 68.6, 69.4, 67.9]
  - name: vfadd.vv
    repeat: vfadd.vv $d, v16, v24
    cycles: [2, 4, 8, 16, 1.3, 1.4, 2.6, 5]
  - name: vfmacc.vv
    repeat: vfmacc.vv $d, v16, v24
    cycles: [2, 4, 8, 16, 1, 1.5, 2.6, 5]
  - name: vmseq.vv
    repeat: vmseq.vv $d, v16, v24
    cycles: [3, 7, 15, 32.3, 1, 1, 1, 2]
    note: The hardware reads a mask back to add bits to it, and the model only writes it.
  - name: vredsum.vs
    repeat: vredsum.vs $d, v16, v24
    cycles: [8, 12, 20, 37.4, 6, 6, 6, 7]
  - name: vfredusum.vs
    repeat: vfredusum.vs $d, v16, v24
    cycles: [17, 27.3, 47.5, 92, 12, 12, 12, 16]
  - name: vfredosum.vs
    repeat: vfredosum.vs $d, v16, v24
    cycles: [42.5, 83, 164, 330, 7, 7, 7, 11]
    note: The hardware takes a few more cycles to start and finish than its steps do.
  - name: vslideup.vi
    repeat: vslideup.vi $d, v16, 3
    cycles: [2, 4, 8, 16, 1, 1, 1, 2]
  - name: vslidedown.vi
    repeat: vslidedown.vi $d, v16, 3
    cycles: [2, 4, 8, 16, 1, 1, 1, 2]
  - name: vslide1down.vx
    repeat: vslide1down.vx $d, v16, a1
    cycles: [2, 4, 8, 16, 1, 1, 1, 2]
  - name: vrgather.vv
    repeat: vrgather.vv $d, v16, v24
    cycles: [14, 28, 56.4, 112.9, 1, 1, 1, 2]
  - name: vmv.x.s
    repeat: vmv.x.s $x, v8
    cycles: [3, 3, 4.5, 9, 3, 3, 4.5, 9]
    note: The hardware returns a scalar every third cycle at most. The model has only the latency.
