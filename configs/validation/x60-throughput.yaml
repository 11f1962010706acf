description: Cycles for each instruction in an unrolled loop, at SEW 32. Registers rotate as in the benchmark, so at LMUL 8 each result replaces the one before.
source: camel-cdr/rvv-bench-results at 91f720dc, spacemit_x60
evidence: silicon
machine: x60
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
    cycles: [1, 2, 4, 8, 1, 2, 4, 8]
  - name: vadd.vx
    repeat: vadd.vx $d, v16, a1
    cycles: [1, 2, 4, 8, 1, 2, 4, 8]
  - name: vsll.vv
    repeat: vsll.vv $d, v16, v24
    cycles: [2, 4, 8, 16, 2, 4, 8, 16]
  - name: vmul.vv
    repeat: vmul.vv $d, v16, v24
    cycles: [1, 2, 4, 8, 1, 2, 4, 8]
  - name: vmacc.vv
    repeat: vmacc.vv $d, v16, v24
    cycles: [1, 2, 4, 8, 1, 2, 4, 8]
  - name: vwmacc.vv
    repeat: vwmacc.vv $wide, v16, v24
    cycles: [2, 4, 8, ~, 2, 4, 8, ~]
  - name: vdiv.vv
    repeat: vdiv.vv $d, v16, v24
    cycles: [23.66, 47.2, 94.62, 189.98, 22.05, 44.15, 88.16, 176.26]
  - name: vfadd.vv
    repeat: vfadd.vv $d, v16, v24
    cycles: [~, ~, ~, ~, 1, 2, 4, 8]
  - name: vfmacc.vv
    repeat: vfmacc.vv $d, v16, v24
    cycles: [~, ~, ~, ~, 1, 2, 4, 8]
  - name: vmseq.vv
    repeat: vmseq.vv $d, v16, v24
    cycles: [2, 4, 8, 18, 2, 4, 8, 18]
  - name: vredsum.vs
    repeat: vredsum.vs $d, v16, v24
    cycles: [2, 4, 9.5, 35.01, 2, 4, 9.5, 35]
    note: The silicon overlaps the last steps of a short sum with the next sum, and the model does not.
  - name: vfredusum.vs
    repeat: vfredusum.vs $d, v16, v24
    cycles: [~, ~, ~, ~, 6.5, 11, 17, 54.04]
  - name: vfredosum.vs
    repeat: vfredosum.vs $d, v16, v24
    cycles: [~, ~, ~, ~, 11, 23, 48.03, 192.27]
  - name: vslideup.vi
    repeat: vslideup.vi $d, v16, 3
    cycles: [2, 4, 8, 16, 2, 4, 8, 16]
  - name: vslidedown.vi
    repeat: vslidedown.vi $d, v16, 3
    cycles: [3, 5, 9, 17, 3, 5, 9, 17]
  - name: vslide1down.vx
    repeat: vslide1down.vx $d, v16, a1
    cycles: [3, 5, 9, 17, 3.26, 5, 9, 17]
  - name: vrgather.vv
    repeat: vrgather.vv $d, v16, v24
    cycles: [4, 16, 64.05, 256.27, 4, 16, 64.07, 256.36]
  - name: vcompress.vm
    repeat: vcompress.vm $d, v16, v24
    cycles: [3, 10, 36.01, 136.21, 3, 10, 36, 136.21]
  - name: vmv.x.s
    repeat: vmv.x.s $x, v8
    cycles: [2, 2, 3, 6, 2, 2, 3, 6]
  - name: vle32.v
    repeat: vle32.v $d, (a0)
    cycles: [2.45, 4.35, 8.6, 16.52, 2.5, 4.6, 8.7, 16.61]
    note: &aligned The benchmark starts at any element, and we at a line.
  - name: vse32.v
    repeat: vse32.v $d, (a0)
    cycles: [2.75, 4.76, 8.51, 19.7, 2.56, 4.52, 8.4, 16.63]
    note: *aligned
  - name: vlse32.v
    repeat: vlse32.v $d, (a0), a1
    cycles: [8, 16, 32, 64.04, 8, 16, 32, 64.03]
  - name: vlseg2e32.v
    repeat: vlseg2e32.v $wide, (a0)
    cycles: [12.5, 24.48, 48.58, ~, 12.71, 24.51, 48.4, ~]
    note: The silicon moves four elements in three cycles. The model takes a cycle for each.
