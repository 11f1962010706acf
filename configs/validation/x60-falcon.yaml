description: The latency and throughput of instructions at LMUL 1, and two kernels of the Falcon signature scheme.
source: Zhang and Zhang, Vectorized Falcon-Sign Implementations using SSE2, AVX2, AVX-512F, NEON, and RVV
evidence: silicon
machine: x60
tolerance: mean
meanTolerance: 10%
setUp: sd a0, 0(a0); li a1, 64; vsetvli t0, zero, e64, m1, ta, ma
repeats: [16, 24]
rotate:
  x: [t0, t1, t2, t3, t4, t5, t6, a6]
  f: [f0, f1, f2, f3, f4, f5, f6, f7]
  v: [v8, v9, v10, v11, v12, v13, v14, v15]
cases:
  # Latencies: each instruction needs the one before.
  - { repeat: 'add a2, a2, a1', cycles: 1 }
  - { repeat: 'ld a0, 0(a0)', cycles: 3 }
  - { repeat: 'mul a2, a2, a1', cycles: 5 }
  - { repeat: 'mulh a2, a2, a1', cycles: 6 }
  - { repeat: 'fadd.d f0, f0, f8', cycles: 4 }
  - { repeat: 'fsgnj.d f0, f0, f8', cycles: 4 }
  - { repeat: 'fmul.d f0, f0, f8', cycles: 5 }
  - { repeat: 'fmadd.d f0, f0, f8, f9', cycles: 6 }
  - { repeat: 'vadd.vv v8, v8, v16', cycles: 4 }
  - { repeat: 'vsll.vv v8, v8, v16', cycles: 4 }
  - { repeat: 'vmadc.vvm v0, v8, v16, v0', cycles: 4 }
  - { repeat: 'vmerge.vvm v8, v8, v16, v0', cycles: 4 }
  - { repeat: 'vfadd.vv v8, v8, v16', cycles: 4 }
  - { repeat: 'vfmul.vv v8, v8, v16', cycles: 5 }
  - { repeat: 'vfmacc.vv v8, v16, v24', cycles: 6 }
  - { name: 'Two dependent gathers', repeat: 'vrgather.vv v8, v9, v16; vrgather.vv v9, v8, v16', cycles: 10 }

  # Throughput.
  - { repeat: 'add $x, a2, a1', cycles: 0.5 }
  - { repeat: 'rori $x, a2, 7', cycles: 0.5 }
  - { repeat: 'ld $x, 0(a0)', cycles: 1 }
  - { repeat: 'sw a1, 8(a0)', cycles: 1 }
  - { repeat: 'mul $x, a2, a1', cycles: 3 }
  - { repeat: 'mulh $x, a2, a1', cycles: 4 }
  - { repeat: 'fadd.d $f, f8, f9', cycles: 0.5 }
  - { repeat: 'fmul.d $f, f8, f9', cycles: 0.75 }
  - { repeat: 'fmadd.d $f, f8, f9, f10', cycles: 1, note: &both 'Only one unit does this, and the model lets both.' }
  - { repeat: 'fsgnj.d $f, f8, f9', cycles: 1, note: *both }
  - { repeat: 'fld $f, 0(a0)', cycles: 1.25 }
  - { repeat: 'fdiv.d $f, f8, f9', cycles: { atLeast: 23, atMost: 24 } }
  - { repeat: 'vadd.vv $v, v16, v24', cycles: 1 }
  - { repeat: 'vsrl.vv $v, v16, v24', cycles: 2 }
  - { repeat: 'vmsbc.vv $v, v16, v24', cycles: 2 }
  - { repeat: 'vmerge.vvm $v, v16, v24, v0', cycles: 2 }
  - { repeat: 'vrgather.vv $v, v16, v24', cycles: 4 }
  - { repeat: 'vfadd.vv $v, v16, v24', cycles: 1 }
  - { repeat: 'vfmul.vv $v, v16, v24', cycles: 1 }
  - { repeat: 'vfmacc.vv $v, v16, v24', cycles: 1 }
  - { repeat: 'vfsgnj.vv $v, v16, v24', cycles: 2, note: *both }
  - { repeat: 'vfdiv.vv $v, v16, v24', cycles: { atLeast: 40, atMost: 48 } }
  - {
      repeat: 'vle64.v $v, (a0)',
      cycles: 3,
      note: &cache 'The cache adds a cost to each access, on which the two sources disagree.',
    }
  - { repeat: 'vse64.v $v, (a0)', cycles: 3.25, note: *cache }
  - { repeat: 'vlse64.v $v, (a0), a1', cycles: 4 }
  - { repeat: 'vsse64.v $v, (a0), a1', cycles: 4 }

  # The references are 51 and 25 cycles for each sample.
  - { name: '2048 samples, scalar', kernel: falcon-sampler, variant: scalar, cycles: 104448, tolerance: shown }
  - name: 2048 samples, RVV
    kernel: falcon-sampler
    variant: rvv
    cycles: 51200
    tolerance: shown
    note: The code differs. Ours keeps all borrows in the mask, in at most 4 instructions for each threshold. The paper's averages 7.3.
  - name: FFT 512, scalar
    kernel: fft
    variant: scalar
    with: { n: 256, type: float64 }
    cycles: 12818
    tolerance: shown
    note: &fft The code differs. Ours is a plain complex transform of the same n / 2 values, in radix 4 with fused multiply-adds. The paper's is radix 2, may not fuse, and shuffles with gathers. Our memory is ideal.
  - name: FFT 512, RVV
    kernel: fft
    variant: rvv
    with: { n: 256, type: float64 }
    cycles: 8290
    tolerance: shown
    note: *fft
  - name: FFT 1024, scalar
    kernel: fft
    variant: scalar
    with: { n: 512, type: float64 }
    cycles: 27115
    tolerance: shown
    note: *fft
  - name: FFT 1024, RVV
    kernel: fft
    variant: rvv
    with: { n: 512, type: float64 }
    cycles: 17181
    tolerance: shown
    note: *fft
