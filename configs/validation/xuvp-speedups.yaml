description: Speedups over RVV on Ara, with four 16-bit lanes for each of Ara's. The paper's problem sizes are lost.
source: Jiang, Shi, Shen, Cao, Jiang and Zhou, Unlimited Vector Processing for Wireless Baseband Based on RISC-V Extension
evidence: published
machine: ara
set: { isa: rv64gcv_xuvp }
tolerance: shown
variant: xuvp
baseline: { variant: rvv }
with: { type: int16 }
columns:
  - set: { lanes: 2, vlen: 2048 }
  - set: { lanes: 4, vlen: 4096 }
  - set: { lanes: 8, vlen: 8192 }
  - set: { lanes: 16, vlen: 16384 }
cases:
  - { name: 32 by 32 product, kernel: gemm, with: { n: 32 }, speedup: { atLeast: 1.1, atMost: 3 } }
  - name: 14 by 9 times 9 by 300
    kernel: gemm
    with: { m: 14, k: 9, n: 300 }
    speedup: { atLeast: 1.4, atMost: 3 }
  - { name: 128-point FFT, kernel: fft, with: { n: 128 }, speedup: { atLeast: 1.3, atMost: 2.1 } }
  - { name: 2048-point FFT, kernel: fft, with: { n: 2048 }, speedup: { atLeast: 1.3, atMost: 2.1 } }
