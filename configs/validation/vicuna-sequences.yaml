description: Cycles for each repeat of a few vector instructions, or those that the scalar core spends on them from idle.
source: vproc/vicuna at debfb03a beside Ibex at c9e3fde2, under Verilator 5.006, with one-cycle memory and a separate port for fetch
evidence: rtl
machine: vicuna
columns:
  - machine: vicuna-compact
  - set: { vlen: 128, lanes: 1 }
  - set: { vlen: 256, lanes: 2 }
  - set: { vlen: 512, lanes: 4 }
  - set: { vlen: 1024, lanes: 8 }
  - set: { vlen: 512, lanes: 1 }
  - machine: vicuna-triple
tolerance: exact
setUp: li a1, 8; vsetvli t0, zero, e32, m1, ta, ma
rotate:
  # Destinations for each size of group, so that no repeat waits for an earlier one.
  m1: [v8, v9, v10, v11, v12, v13, v14, v15]
  m2: [v8, v10, v12, v14, v16, v18, v20, v22]
  m4: [v8, v12, v16, v20]
  m8: [v8, v16]
  # The same for two instructions.
  low1: [v8, v9, v10, v11, v12, v13, v14, v15]
  high1: [v16, v17, v18, v19, v20, v21, v22, v23]
  low4: [v0, v4, v8]
  high4: [v12, v16, v20]
  # A chain in which each repeat reads what the one before wrote.
  ping: [v8, v16, v0]
  pong: [v0, v8, v16]
  lastHigh4: [v20, v12, v16]
cases:
  # Offload and queueing
  - name: offload 1 vadd m8
    setUp: vsetvli t0, zero, e32, m8, ta, ma
    once: vadd.vv v0, v24, v24
    cycles: [1, 1, 1, 1, 1, 1, 1]
  - name: offload 2 vadd m8
    setUp: vsetvli t0, zero, e32, m8, ta, ma
    once: vadd.vv v0, v24, v24; vadd.vv v8, v24, v24
    cycles: [2, 2, 2, 2, 2, 2, 2]
  - name: offload 3 vadd m8
    setUp: vsetvli t0, zero, e32, m8, ta, ma
    once: vadd.vv v0, v24, v24; vadd.vv v8, v24, v24; vadd.vv v16, v24, v24
    cycles: [3, 3, 3, 3, 3, 3, 3]
  - name: offload 4 vadd m8
    setUp: vsetvli t0, zero, e32, m8, ta, ma
    once: vadd.vv v0, v24, v24; vadd.vv v8, v24, v24; vadd.vv v16, v24, v24; vadd.vv v0, v24, v24
    cycles: [4, 4, 4, 4, 4, 4, 4]
  - name: offload 5 vadd m8
    setUp: vsetvli t0, zero, e32, m8, ta, ma
    once: vadd.vv v0, v24, v24; vadd.vv v8, v24, v24; vadd.vv v16, v24, v24; vadd.vv v0, v24, v24; vadd.vv v8, v24, v24
    cycles: [5, 5, 5, 5, 5, 5, 5]
  - name: offload 6 vadd m8
    setUp: vsetvli t0, zero, e32, m8, ta, ma
    once: vadd.vv v0, v24, v24; vadd.vv v8, v24, v24; vadd.vv v16, v24, v24; vadd.vv v0, v24, v24; vadd.vv v8, v24, v24; vadd.vv v16, v24, v24
    cycles: [37, 37, 37, 37, 37, 133, 21]
  - name: offload 7 vadd m8
    setUp: vsetvli t0, zero, e32, m8, ta, ma
    once: vadd.vv v0, v24, v24; vadd.vv v8, v24, v24; vadd.vv v16, v24, v24; vadd.vv v0, v24, v24; vadd.vv v8, v24, v24; vadd.vv v16, v24, v24; vadd.vv v0, v24, v24
    cycles: [69, 69, 69, 69, 69, 261, 37]
  - name: 4 vadd m8, vsetvli
    setUp: vsetvli t0, zero, e32, m8, ta, ma
    once: vadd.vv v0, v24, v24; vadd.vv v8, v24, v24; vadd.vv v16, v24, v24; vadd.vv v0, v24, v24; vsetvli t0, zero, e32, m8, ta, ma
    cycles: [7, 7, 7, 7, 7, 7, 7]
  - name: 5 vadd m8, vsetvli
    setUp: vsetvli t0, zero, e32, m8, ta, ma
    once: vadd.vv v0, v24, v24; vadd.vv v8, v24, v24; vadd.vv v16, v24, v24; vadd.vv v0, v24, v24; vadd.vv v8, v24, v24; vsetvli t0, zero, e32, m8, ta, ma
    cycles: [39, 39, 39, 39, 39, 135, 23]

  # Occupancy
  - name: vadd.vv e32 m1
    repeat: vadd.vv $m1, v24, v28
    cycles: [4, 4, 4, 4, 4, 16, 2]
  - name: vadd.vv e32 m2
    setUp: vsetvli t0, zero, e32, m2, ta, ma
    repeat: vadd.vv $m2, v24, v28
    cycles: [8, 8, 8, 8, 8, 32, 4]
  - name: vadd.vv e32 m4
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    repeat: vadd.vv $m4, v24, v28
    cycles: [16, 16, 16, 16, 16, 64, 8]
  - name: vadd.vv e32 m8
    setUp: vsetvli t0, zero, e32, m8, ta, ma
    repeat: vadd.vv $m8, v24, v24
    cycles: [32, 32, 32, 32, 32, 128, 16]
  - name: vadd.vv e8 m4
    setUp: vsetvli t0, zero, e8, m4, ta, ma
    repeat: vadd.vv $m4, v24, v28
    cycles: [16, 16, 16, 16, 16, 64, 8]
  - name: vadd.vv e8 mf2
    setUp: vsetvli t0, zero, e8, mf2, ta, ma
    repeat: vadd.vv $m1, v24, v28
    cycles: [4, 4, 4, 4, 4, 16, 2]
  - name: vadd.vv e32 m4, vl=1
    setUp: vsetivli t0, 1, e32, m4, ta, ma
    repeat: vadd.vv $m4, v24, v28
    cycles: [16, 16, 16, 16, 16, 64, 8]
  - name: vadd.vv e32 m4, vl=0
    setUp: vsetivli t0, 0, e32, m4, ta, ma
    repeat: vadd.vv $m4, v24, v28
    cycles: [16, 16, 16, 16, 16, 64, 8]
  - name: vadd.vx e32 m1
    repeat: vadd.vx $m1, v24, t1
    cycles: [4, 4, 4, 4, 4, 16, 2]
  - name: vadd.vv e32 m1, masked
    repeat: vadd.vv $m1, v24, v28, v0.t
    cycles: [4, 4, 4, 4, 4, 16, 2]
  - name: vmul.vv e32 m1
    repeat: vmul.vv $m1, v24, v28
    cycles: [4, 4, 4, 4, 4, 16, 2]
  - name: vmacc.vv e32 m1
    repeat: vmacc.vv $m1, v24, v28
    cycles: [4, 4, 4, 4, 4, 16, 2]
  - name: vmul.vv e32 m4
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    repeat: vmul.vv $m4, v24, v28
    cycles: [16, 16, 16, 16, 16, 64, 8]
  - name: vmacc.vv e32 m4
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    repeat: vmacc.vv $m4, v24, v28
    cycles: [16, 16, 16, 16, 16, 64, 8]
  - name: vmulh.vv e32 m1
    repeat: vmulh.vv $m1, v24, v28
    cycles: [4, 4, 4, 4, 4, 16, 2]
  - name: vwmacc.vv e16 m1
    setUp: vsetvli t0, zero, e16, m1, ta, ma
    repeat: vwmacc.vv $m2, v24, v28
    cycles: [8, 8, 8, 8, 8, 32, 4]
  - name: vwmacc.vv e16 mf2
    setUp: vsetvli t0, zero, e16, mf2, ta, ma
    repeat: vwmacc.vv $m1, v24, v28
    cycles: [4, 4, 4, 4, 4, 16, 2]
  - name: vwadd.vv e8 m2
    setUp: vsetvli t0, zero, e8, m2, ta, ma
    repeat: vwadd.vv $m4, v24, v28
    cycles: [16, 16, 16, 16, 16, 64, 8]
  - name: vnsrl.wi e16 m1
    setUp: vsetvli t0, zero, e16, m1, ta, ma
    repeat: vnsrl.wi $m1, v24, 1
    cycles: [8, 8, 8, 8, 8, 32, 4]
  - name: vmseq.vv e32 m4
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    repeat: vmseq.vv $m4, v24, v28
    cycles: [16, 16, 16, 16, 16, 64, 8]
  - name: vmand.mm e32 m4
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    repeat: vmand.mm $m1, v24, v28
    cycles: [4, 4, 4, 4, 4, 16, 2]
  - name: vmv.v.x e32 m4
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    repeat: vmv.v.x $m4, t1
    cycles: [16, 16, 16, 16, 16, 64, 8]
  - name: vmv.s.x e32 m4
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    repeat: vmv.s.x $m1, t1
    cycles: [4, 4, 4, 4, 4, 16, 2]
  - name: vmv2r.v
    repeat: vmv2r.v $m2, v24
    cycles: [8, 8, 8, 8, 8, 32, 4]
  - name: vadd + vmul, m1
    repeat: vadd.vv $low1, v24, v28; vmul.vv $high1, v24, v28
    tolerance: [exact, exact, exact, exact, exact, exact, 5%]
    note: Clashes at the write port come in a long pattern, so the fraction depends on how many repeats are counted.
    cycles: [9, 4.5, 4.5, 4.5, 4.5, 16, 3.6]
  - name: vadd + vmul, m4
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    repeat: vadd.vv $low4, v24, v28; vmul.vv $high4, v24, v28
    cycles: [33, 16, 16, 16, 16, 64, 8]
  - name: vle32 + vadd, m1
    repeat: vle32.v $low1, (a0); vadd.vv $high1, v24, v28
    cycles: [8, 8, 8, 8, 8, 32, 8]
  - name: vle32 + vadd, m4
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    repeat: vle32.v $low4, (a0); vadd.vv $high4, v24, v28
    cycles: [32, 32, 32, 32, 32, 128, 32]
  - name: vle32 + vmul, m1
    repeat: vle32.v $low1, (a0); vmul.vv $high1, v24, v28
    cycles: [8, 4.5, 4.5, 4.5, 4.5, 16, 8]
  - name: vle32 + vmul, m4
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    repeat: vle32.v $low4, (a0); vmul.vv $high4, v24, v28
    cycles: [32, 16, 16, 16, 16, 64, 32]
  - name: vle32 + vse32, m4
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    repeat: vle32.v $low4, (a0); vse32.v v24, (a0)
    cycles: [32, 32, 32, 32, 32, 128, 64]
  - name: vsetvli + vadd, m1
    repeat: vsetvli t0, zero, e32, m1, ta, ma; vadd.vv $m1, v24, v28
    cycles: [4, 4, 4, 4, 4, 16, 4]
  - name: vsetvli + vadd, m4
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    repeat: vsetvli t0, zero, e32, m4, ta, ma; vadd.vv $m4, v24, v28
    cycles: [16, 16, 16, 16, 16, 64, 8]
  - name: vadd m4 + 8 scalar adds
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    repeat: vadd.vv $m4, v24, v28; .rept 8; add t1, t1, t2; .endr
    cycles: [16, 16, 16, 16, 16, 64, 9]
  - name: vle32 m4 + 8 scalar adds
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    repeat: vle32.v $m4, (a0); .rept 8; add t1, t1, t2; .endr
    cycles: [16, 16, 16, 16, 16, 64, 32]
  - name: vle32 m4 + 24 scalar adds
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    repeat: vle32.v $m4, (a0); .rept 24; add t1, t1, t2; .endr
    cycles: [25, 25, 25, 25, 25, 64, 32]

  # Start-up latency
  - name: vmv.x.s e32 m1
    once: vmv.x.s t1, v8
    cycles: [10, 10, 10, 10, 10, 10, 11]
  - name: vmv.x.s e32 m4
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    once: vmv.x.s t1, v8
    cycles: [10, 10, 10, 10, 10, 10, 11]
  - name: vmv.x.s e8 m1
    setUp: vsetvli t0, zero, e8, m1, ta, ma
    once: vmv.x.s t1, v8
    cycles: [10, 10, 10, 10, 10, 10, 11]
  - name: vmv.x.s twice, e32 m1
    once: vmv.x.s t1, v8; vmv.x.s t1, v8
    cycles: [20, 20, 20, 26, 42, 26, 22]
  - name: vmv.x.s twice, e32 m4
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    once: vmv.x.s t1, v8; vmv.x.s t1, v8
    cycles: [26, 26, 42, 74, 138, 74, 43]
  - name: vcpop e32 m1
    once: vcpop.m t1, v8
    cycles: [13, 13, 17, 25, 41, 25, 18]
  - name: vcpop e32 m4
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    once: vcpop.m t1, v8
    cycles: [25, 25, 41, 73, 137, 73, 42]
  - name: vadd, vmv.x.s (e32 m1)
    once: vadd.vv v8, v24, v28; vmv.x.s t1, v8
    cycles: [23, 23, 23, 23, 23, 35, 23]
  - name: vmul, vmv.x.s (e32 m1)
    once: vmul.vv v8, v24, v28; vmv.x.s t1, v8
    cycles: [24, 24, 24, 24, 24, 36, 22]
  - name: vle32, vmv.x.s (e32 m1)
    once: vle32.v v8, (a0); vmv.x.s t1, v8
    cycles: [23, 23, 23, 23, 23, 35, 28]
  - name: vslideup by 1, vmv.x.s (e32 m1)
    once: vslideup.vi v8, v24, 1; vmv.x.s t1, v8
    cycles: [22, 22, 22, 22, 22, 34, 20]
  - name: vredsum, vmv.x.s (e32 m1)
    once: vredsum.vs v8, v24, v28; vmv.x.s t1, v8
    cycles: [24, 24, 32, 48, 80, 48, 34]
  - name: vredsum, vmv.x.s (e32 m4)
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    once: vredsum.vs v8, v24, v28; vmv.x.s t1, v8
    cycles: [36, 36, 56, 96, 176, 96, 58]

  # Hazards and chaining
  - name: RAW vadd to vadd, m1
    repeat: vadd.vv $ping, $pong, v28
    cycles: [13, 13, 13, 13, 13, 25, 12]
  - name: RAW vadd to vadd, m2
    setUp: vsetvli t0, zero, e32, m2, ta, ma
    repeat: vadd.vv $ping, $pong, v28
    cycles: [13, 13, 13, 13, 13, 32, 12]
  - name: RAW vadd to vadd, m4
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    repeat: vadd.vv $ping, $pong, v28
    cycles: [16, 16, 16, 16, 16, 64, 12]
  - name: RAW vadd to vadd, m8
    setUp: vsetvli t0, zero, e32, m8, ta, ma
    repeat: vadd.vv $ping, $pong, v24
    cycles: [32, 32, 32, 32, 32, 128, 16]
  - name: RAW vmul to vmul, m1
    repeat: vmul.vv $ping, $pong, v28
    cycles: [14, 14, 14, 14, 14, 26, 11]
  - name: RAW vmul to vmul, m4
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    repeat: vmul.vv $ping, $pong, v28
    cycles: [16, 16, 16, 16, 16, 64, 11]
  - name: RAW vadd, vmul alternating (per pair), m1
    repeat: vadd.vv $low4, $lastHigh4, v28; vmul.vv $high4, $low4, v28
    cycles: [27, 27, 27, 27, 27, 51, 23]
  - name: RAW vadd, vmul alternating (per pair), m4
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    repeat: vadd.vv $low4, $lastHigh4, v28; vmul.vv $high4, $low4, v28
    cycles: [33, 27, 27, 27, 27, 64, 23]
  - name: WAW vadd, same destination, m1
    repeat: vadd.vv v8, v24, v28
    cycles: [13, 13, 13, 13, 13, 25, 12]
  - name: WAW vmacc, same accumulator, m1
    repeat: vmacc.vv v8, v24, v28
    cycles: [14, 14, 14, 14, 14, 26, 11]
  - name: WAW vle32, same destination, m1
    repeat: vle32.v v8, (a0)
    cycles: [13, 13, 13, 13, 13, 25, 17]
  - name: WAW vadd, same destination, m4
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    repeat: vadd.vv v8, v24, v28
    cycles: [25, 25, 25, 25, 25, 73, 18]
  - name: WAW vmacc, same accumulator, m4
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    repeat: vmacc.vv v8, v24, v28
    cycles: [26, 26, 26, 26, 26, 74, 17]
  - name: WAW vle32, same destination, m4
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    repeat: vle32.v v8, (a0)
    cycles: [25, 25, 25, 25, 25, 73, 41]
  - name: WAW vslideup by 1, same destination, m1
    repeat: vslideup.vi v8, v24, 1
    cycles: [12, 12, 12, 12, 12, 24, 9]

  # Memory instructions
  - name: vle32 aligned m1
    repeat: vle32.v $m1, (a0)
    cycles: [4, 4, 4, 4, 4, 16, 8]
  - name: vse32 aligned m1
    repeat: vse32.v v24, (a0)
    cycles: [4, 4, 4, 4, 4, 16, 8]
  - name: vle32 aligned m4
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    repeat: vle32.v $m4, (a0)
    cycles: [16, 16, 16, 16, 16, 64, 32]
  - name: vse32 aligned m4
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    repeat: vse32.v v24, (a0)
    cycles: [16, 16, 16, 16, 16, 64, 32]
  - name: vle8 aligned m4
    setUp: vsetvli t0, zero, e8, m4, ta, ma
    repeat: vle8.v $m4, (a0)
    cycles: [16, 16, 16, 16, 16, 64, 32]
  - name: vle32 aligned m4, vl=1
    setUp: vsetivli t0, 1, e32, m4, ta, ma
    repeat: vle32.v $m4, (a0)
    cycles: [16, 16, 16, 16, 16, 64, 32]
  - name: vle8 under e32 m4
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    repeat: vle8.v $m4, (a0)
    cycles: [4, 4, 4, 4, 4, 16, 8]
  - name: vle32 m1, base + 4
    setUp: vsetvli t0, zero, e32, m1, ta, ma; addi a0, a0, 4
    repeat: vle32.v $m1, (a0)
    cycles: [4, 4, 8, 16, 32, 16, 8]
  - name: vle8 m1, base + 1
    setUp: vsetvli t0, zero, e8, m1, ta, ma; addi a0, a0, 1
    repeat: vle8.v $m1, (a0)
    cycles: [16, 16, 32, 64, 128, 64, 32]
  - name: vse32 m1, base + 4
    setUp: vsetvli t0, zero, e32, m1, ta, ma; addi a0, a0, 4
    repeat: vse32.v v24, (a0)
    cycles: [4, 4, 8, 16, 32, 16, 8]
  - name: vlse32 m1
    repeat: vlse32.v $m1, (a0), a1
    cycles: [4, 4, 8, 16, 32, 16, 8]
  - name: vlse32 m2, vl=1
    setUp: vsetivli t0, 1, e32, m2, ta, ma
    repeat: vlse32.v $m2, (a0), a1
    cycles: [8, 8, 16, 32, 64, 32, 16]
  - name: vlse32 m1, stride 0
    repeat: vlse32.v $m1, (a0), zero
    cycles: [4, 4, 8, 16, 32, 16, 8]
  - name: vlse16 m1
    setUp: vsetvli t0, zero, e16, m1, ta, ma
    repeat: vlse16.v $m1, (a0), a1
    cycles: [8, 8, 16, 32, 64, 32, 16]
  - name: vsse32 m1
    repeat: vsse32.v v24, (a0), a1
    cycles: [4, 4, 8, 16, 32, 16, 8]
  - name: vluxei32 m1
    repeat: vluxei32.v $m1, (a0), v24
    cycles: [4, 4, 8, 16, 32, 16, 8]
  - name: vlseg2e32 m1
    repeat: vlseg2e32.v $m2, (a0)
    cycles: [8, 8, 16, 32, 64, 32, 16]
  - name: vl2re32
    repeat: vl2re32.v $m2, (a0)
    cycles: [8, 8, 8, 8, 8, 32, 16]
  - name: vle32 m4, 0 nops, lw
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    once: vle32.v v8, (a0); lw t1, 0(a0)
    cycles: [3, 3, 3, 3, 3, 3, 3]
  - name: vle32 m4, 3 nops, lw
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    once: vle32.v v8, (a0); .rept 3; nop; .endr; lw t1, 0(a0)
    cycles: [6, 6, 6, 6, 6, 6, 6]
  - name: vle32 m4, 10 nops, lw
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    once: vle32.v v8, (a0); .rept 10; nop; .endr; lw t1, 0(a0)
    cycles: [27, 27, 27, 27, 27, 75, 43]
  - name: vle32 m4, 0 nops, sw
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    once: vle32.v v8, (a0); sw t1, 0(a0)
    cycles: [27, 27, 27, 27, 27, 75, 43]
  - name: vle32 m4, 3 nops, sw
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    once: vle32.v v8, (a0); .rept 3; nop; .endr; sw t1, 0(a0)
    cycles: [27, 27, 27, 27, 27, 75, 43]
  - name: vle32 m4, 10 nops, sw
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    once: vle32.v v8, (a0); .rept 10; nop; .endr; sw t1, 0(a0)
    cycles: [27, 27, 27, 27, 27, 75, 43]
  - name: vse32 m4, 0 nops, lw
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    once: vse32.v v24, (a0); lw t1, 0(a0)
    cycles: [27, 27, 27, 27, 27, 75, 43]
  - name: vse32 m4, 3 nops, lw
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    once: vse32.v v24, (a0); .rept 3; nop; .endr; lw t1, 0(a0)
    cycles: [27, 27, 27, 27, 27, 75, 43]
  - name: vse32 m4, 10 nops, lw
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    once: vse32.v v24, (a0); .rept 10; nop; .endr; lw t1, 0(a0)
    cycles: [27, 27, 27, 27, 27, 75, 43]
  - name: vse32 m4, 0 nops, sw
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    once: vse32.v v24, (a0); sw t1, 0(a0)
    cycles: [27, 27, 27, 27, 27, 75, 43]
  - name: vse32 m4, 3 nops, sw
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    once: vse32.v v24, (a0); .rept 3; nop; .endr; sw t1, 0(a0)
    cycles: [27, 27, 27, 27, 27, 75, 43]
  - name: vse32 m4, 10 nops, sw
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    once: vse32.v v24, (a0); .rept 10; nop; .endr; sw t1, 0(a0)
    cycles: [27, 27, 27, 27, 27, 75, 43]

  # Reductions and other element-serial instructions
  - name: vredsum e32 m1
    repeat: vredsum.vs $m1, v24, v28
    cycles: [7, 7, 15, 31, 63, 31, 15]
  - name: vredsum e32 m4
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    repeat: vredsum.vs $m4, v24, v28
    cycles: [19, 19, 39, 79, 159, 79, 39]
  - name: vredsum e32 m4, vl=1
    setUp: vsetivli t0, 1, e32, m4, ta, ma
    repeat: vredsum.vs $m4, v24, v28
    cycles: [19, 19, 39, 79, 159, 79, 39]
  - name: vredsum e8 m1
    setUp: vsetvli t0, zero, e8, m1, ta, ma
    repeat: vredsum.vs $m1, v24, v28
    cycles: [31, 31, 63, 127, 255, 127, 63]
  - name: vwredsum e16 m1
    setUp: vsetvli t0, zero, e16, m1, ta, ma
    repeat: vwredsum.vs $m2, v24, v28
    cycles: [11, 11, 23, 47, 95, 47, 23]
  - name: vredsum e32 m1, same accumulator
    repeat: vredsum.vs v8, v24, v28
    cycles: [14, 14, 22, 38, 70, 38, 23]
  - name: vid e32 m1
    repeat: vid.v $m1
    cycles: [4, 4, 8, 16, 32, 16, 8]
  - name: vrgather.vv e32 m1
    repeat: vrgather.vv $m1, v24, v28
    cycles: [16, 16, 32, 64, 128, 256, 16]
  - name: vrgather.vv e32 m2
    setUp: vsetvli t0, zero, e32, m2, ta, ma
    repeat: vrgather.vv $m2, v24, v28
    cycles: [32, 32, 64, 128, 256, 512, 32]
  - name: vcompress e32 m1
    repeat: vcompress.vm $m1, v24, v28
    cycles: [8, 8, 16, 32, 64, 32, 16]

  # Slides
  - name: vslideup by 1, e32 m1
    repeat: vslideup.vi $m1, v24, 1
    cycles: [5, 5, 4, 4, 4, 17, 2]
  - name: vslideup by 4, e32 m1
    repeat: vslideup.vi $m1, v24, 4
    cycles: [4, 4, 6, 5, 4, 20, 3]
  - name: vslide1up e32 m1
    repeat: vslide1up.vx $m1, v24, t1
    cycles: [5, 5, 4, 4, 4, 17, 2]
  - name: vslidedown by 1, e32 m1
    repeat: vslidedown.vi $m1, v24, 1
    cycles: [11, 11, 11, 11, 11, 47, 5]
  - name: vslidedown by 4, e32 m1
    repeat: vslidedown.vi $m1, v24, 4
    cycles: [8, 8, 10, 11, 11, 44, 5]
  - name: vslide1down e32 m1
    repeat: vslide1down.vx $m1, v24, t1
    cycles: [11, 11, 11, 11, 11, 47, 5]
  - name: vslideup by 1, e32 m4
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    repeat: vslideup.vi $m4, v24, 1
    cycles: [17, 17, 16, 16, 16, 65, 8]
  - name: vslideup by 4, e32 m4
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    repeat: vslideup.vi $m4, v24, 4
    cycles: [16, 16, 18, 17, 16, 68, 9]
  - name: vslide1up e32 m4
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    repeat: vslide1up.vx $m4, v24, t1
    cycles: [17, 17, 16, 16, 16, 65, 8]
  - name: vslidedown by 1, e32 m4
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    repeat: vslidedown.vi $m4, v24, 1
    cycles: [23, 23, 23, 23, 23, 95, 11]
  - name: vslidedown by 4, e32 m4
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    repeat: vslidedown.vi $m4, v24, 4
    cycles: [20, 20, 22, 23, 23, 92, 11]
  - name: vslide1down e32 m4
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    repeat: vslide1down.vx $m4, v24, t1
    cycles: [23, 23, 23, 23, 23, 95, 11]
  - name: vslideup by 0, e32 m4
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    repeat: vslideup.vi $m4, v24, 0
    cycles: [16, 16, 16, 16, 16, 64, 8]
  - name: vslideup by 2, e32 m4
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    repeat: vslideup.vi $m4, v24, 2
    cycles: [18, 18, 17, 16, 16, 66, 8]
  - name: vslideup by 3, e32 m4
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    repeat: vslideup.vi $m4, v24, 3
    cycles: [19, 19, 17, 16, 16, 67, 8]
  - name: vslideup by 8, e32 m4
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    repeat: vslideup.vi $m4, v24, 8
    cycles: [16, 16, 16, 18, 17, 72, 8]
  - name: vslideup by 9, e32 m4
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    repeat: vslideup.vi $m4, v24, 9
    cycles: [17, 17, 16, 18, 17, 73, 8]
  - name: vslidedown by 0, e32 m4
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    repeat: vslidedown.vi $m4, v24, 0
    cycles: [20, 20, 20, 20, 20, 80, 10]
  - name: vslidedown by 2, e32 m4
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    repeat: vslidedown.vi $m4, v24, 2
    cycles: [22, 22, 23, 23, 23, 94, 11]
  - name: vslidedown by 3, e32 m4
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    repeat: vslidedown.vi $m4, v24, 3
    cycles: [21, 21, 22, 23, 23, 93, 11]
  - name: vslidedown by 8, e32 m4
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    repeat: vslidedown.vi $m4, v24, 8
    cycles: [20, 20, 20, 22, 23, 88, 10]
  - name: vslidedown by 9, e32 m4
    setUp: vsetvli t0, zero, e32, m4, ta, ma
    repeat: vslidedown.vi $m4, v24, 9
    cycles: [23, 23, 23, 21, 22, 87, 11]

  # Where this RTL is wrong
