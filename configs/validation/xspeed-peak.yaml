description: Multiply-adds a cycle in a run of vsam. The peak is lanes times rows times columns, times 1, 4 or 16.
source: Wang, Fang, Wu, Wang and Lin, SPEED, a scalable RISC-V vector processor enabling efficient multi-precision DNN inference
evidence: derived
machine: ara
set: { isa: rv64gcv_xspeed }
tolerance: 5%
# 32 positions, 4 channels and a depth that is enough to hide the traffic of the sums.
setUp: li t0, 32; vsetvli zero, t0, e32, m1, ta, ma; li t0, 4; li t1, 128; vsashape t0, t1
repeat: vsam.vv $sums, v8, v16
rotate: { sums: [v0, v4] }
operations: 16384
columns:
  - set: { lanes: 4, speedRows: 2, speedColumns: 2 }
  - set: { lanes: 2, speedRows: 4, speedColumns: 2 }
  - set: { lanes: 4, speedRows: 8, speedColumns: 4, vectorReadPorts: 16 }
  - set: { lanes: 4, speedRows: 8, speedColumns: 4 }
cases:
  - { name: 16 bits, setUp: 'vsacfg zero, e16, mm, 1', rate: [16, 16, 128, 128] }
  - { name: 8 bits, setUp: 'vsacfg zero, e8, mm, 1', rate: [64, 64, 512, 512] }
  - name: 4 bits
    setUp: vsacfg zero, e4, mm, 1; li t1, 256; vsashape t0, t1
    operations: 32768
    rate: [256, 256, 2048, 2048]
    tolerance: [5%, 5%, 5%, shown]
    note: At 4 bits, an 8 by 4 array takes 768 bits of operands a cycle. That is more than the read ports of an Ara lane give.
