description: Cycles for each access of 128 elements of 64 bits, in ideal memory. It takes a request for each line, or its data at 32 bytes a cycle, whichever is longer.
source: The rules in A. Aguilera Dangla, Movement of Vector Elements Inside a De-coupled Vector Processing Unit (2023)
evidence: derived
machine: eprocessor
set: { dcacheSize: 0, l2Size: 0 }
tolerance: exact
setUp: vsetvli t0, zero, e64, m1, ta, ma
cases:
  - { name: 'Unit-stride store: 16 lines, 2 cycles each', repeat: 'vse64.v v8, (a0)', cycles: 32 }
  - { name: 'Stride 16: 32 lines', setUp: 'li a1, 16', repeat: 'vsse64.v v8, (a0), a1', cycles: 32 }
  - { name: 'Stride 24: 48 lines', setUp: 'li a1, 24', repeat: 'vsse64.v v8, (a0), a1', cycles: 48 }
  - { name: 'Stride 32: 64 lines', setUp: 'li a1, 32', repeat: 'vlse64.v v8, (a0), a1', cycles: 64 }
  - name: 'Stride -32 from the start of a line: 65 lines'
    setUp: li a1, -32; li t1, 8192; add a0, a0, t1
    repeat: vsse64.v v8, (a0), a1
    cycles: 65
  - { name: 'Stride 64: an element a line', setUp: 'li a1, 64', repeat: 'vsse64.v v8, (a0), a1', cycles: 128 }
  - { name: 'Stride 256: an element a line', setUp: 'li a1, 256', repeat: 'vlse64.v v8, (a0), a1', cycles: 128 }
  - { name: 'Indexed: an element a cycle', repeat: 'vsuxei64.v v8, (a0), v16', cycles: 128 }
  - name: A load beside a multiply-add, with all five banks busy
    repeat: vle64.v v8, (a0); vfmacc.vv $sum, v16, v17
    rotate: { sum: [v3, v4] }
    cycles: 32
