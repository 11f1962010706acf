description: FP32 kernels at LMUL 8, on 4 lanes with a vlen of 1024 in all. The code is ours, with the same loads and stores.
source: Zeineldeen and others, Optimizing Machine Learning Kernels Using RISC-V Vector Extension (RaiVeX), E-JUST, under Verilator
evidence: published
machine: ara
set: { vlen: 1024 }
tolerance: 15%
variant: rvv
with: { type: float32, lmul: 8 }
cases:
  - { kernel: relu, with: { n: 1024 }, cycles: 649 }
  - { kernel: relu, with: { n: 16384 }, cycles: 9529 }
  - { kernel: relu, with: { n: 65536 }, cycles: 37945 }
  - kernel: relu
    with: { n: 1024, leaky: on }
    cycles: 629
    tolerance: shown
    note: &entry Our kernels save and restore every register, from a cold instruction cache. That takes about 100 cycles, and the whole fixed cost of the originals is 41 to 97.
  - { kernel: relu, with: { n: 16384, leaky: on }, cycles: 8609 }
  - { kernel: relu, with: { n: 65536, leaky: on }, cycles: 34145 }
  - { kernel: tensor-add, with: { n: 1024 }, cycles: 889 }
  - { kernel: tensor-add, with: { n: 16384 }, cycles: 13609 }
  - { kernel: tensor-add, with: { n: 65536 }, cycles: 54313 }
  - { name: 'Bias add, 8 by 1024, as batchnorm', kernel: batchnorm, with: { channels: 8, n: 1024 }, cycles: 4931 }
  - { name: 'Bias add, 8 by 4096, as batchnorm', kernel: batchnorm, with: { channels: 8, n: 4096 }, cycles: 19043 }
  - { kernel: batchnorm, with: { channels: 1, n: 4096 }, cycles: 2755 }
  - { kernel: batchnorm, with: { channels: 1, n: 512 }, cycles: 509 }
  - { kernel: batchnorm, with: { channels: 1, n: 84 }, cycles: 250, tolerance: shown, note: *entry }
