description: The hazard example, the cost of an access, and what a longer vlen gains on a matrix product of bytes.
source: Johan Hellström and Marwan Ghamlouch, Assessing RISC-V Vector Extension for Machine Learning, Chalmers, 2023
evidence: published
machine: chalmers
tolerance: exact
setUp: vsetvli t0, zero, e32, m1, ta, ma
measure: matmul
x-programs:
  # The last instruction has three more stages to pass, for which the nops stand.
  - &hazard vadd.vv v1, v8, v9; vadd.vv v2, v10, v11; vadd.vv v3, v1, v2; vadd.vv v4, v3, v12; nop; nop; nop
  - &rvv programs/chalmers/rvv.s
  - &512 { vlen: 512, lanes: 8 }
cases:
  - { name: Four dependent additions, once: *hazard, cycles: 7 }
  - { name: Four dependent additions, once: *hazard, set: { vectorForwarding: none }, cycles: 11 }
  - { setUp: 'vsetvli t0, zero, e8, m1, ta, ma', repeat: 'vle8.v v1, (a0)', cycles: 16 }
  - { setUp: 'vsetvli t0, zero, e16, m1, ta, ma', repeat: 'vle16.v v1, (a0)', cycles: 8 }
  - { setUp: 'vsetvli t0, zero, e64, m1, ta, ma', repeat: 'vle64.v v1, (a0)', cycles: 4 }
  - name: Gain from a vlen of 128 to 256
    file: *rvv
    set: { vlen: 256, lanes: 4 }
    baseline: { set: { vlen: 128, lanes: 2 } }
    speedup: { atLeast: 1.01 }
  - name: Gain from 256 to 512
    file: *rvv
    set: *512
    baseline: { set: { vlen: 256, lanes: 4 } }
    speedup: { atLeast: 1.01 }
  - name: No gain from 512 to 1024
    file: *rvv
    set: { vlen: 1024, lanes: 16 }
    baseline: { set: *512 }
    speedup: 1
  - name: No gain from forwarding out of the execute stage
    file: *rvv
    baseline: { set: { vectorForwarding: late } }
    speedup: 1
  - name: Over scalar code
    file: *rvv
    set: *512
    baseline: { file: programs/chalmers/scalar.s }
    speedup: 5.41
    tolerance: shown
    note: It depends on the host's timing and on the compiler's code, and neither is published. The figure implies at least 10.8 scalar cycles for each product, and our loop takes 10.
