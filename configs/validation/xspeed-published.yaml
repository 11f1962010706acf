description: >-
  A small matrix product against Ara, and then operations a cycle in a 16-bit 3 by 3 convolution on 27 designs. The
  paper gives only the range over those, 8.5 to 161.3 GOPS at 1.05 GHz, and its tensor sizes are lost.
source: Wang, Fang, Wu, Wang and Lin, SPEED, a scalable RISC-V vector processor enabling efficient multi-precision DNN inference
evidence: published
machine: ara
set: { isa: rv64gcv_xspeed }
tolerance: shown
x-layer: &layer
  kernel: conv2d
  variant: xspeed
  with: { type: int16, height: 2 }
  operations: 589824
  rate: { atLeast: 8.1, atMost: 153.6 }
cases:
  - name: 4 by 8 int16 product, repeated
    setUp: vsacfg zero, e16, mm, 1; li t0, 4; vsashape t0, t0; li t0, 8; li t1, 16; vsastride t0, t1, zero
    repeat: |
      vsetivli zero, 8, e32, m1, ta, ma; vsale16.v v9, (a0); vsald16.v v8, (a0)
      .irp row, 0, 1, 2, 3; vmv.v.i v\row, 0; .endr
      vsam.vv v0, v8, v9
      .irp row, 0, 1, 2, 3; vse32.v v\row, (a0); .endr
    baseline:
      repeat: |
        vsetivli zero, 8, e16, m1, ta, ma
        .irp step, 4, 5, 6, 7; vle16.v v\step, (a0); .endr
        .irp row, 0, 1, 2, 3; vmul.vx v\row, v4, t0; .endr
        .irp step, 5, 6, 7; .irp row, 0, 1, 2, 3; vmacc.vx v\row, t0, v\step; .endr; .endr
        .irp row, 0, 1, 2, 3; vse16.v v\row, (a0); .endr
    speedup: 1.4
    note: As in the paper, Ara has 16 multiplies and each side four stores. One vsam does the work of the paper's four.
  - { <<: *layer, name: 3 by 3 layer, set: { lanes: 2, vlen: 2048, speedRows: 2, speedColumns: 2 } }
  - { <<: *layer, name: 3 by 3 layer, set: { lanes: 2, vlen: 2048, speedRows: 2, speedColumns: 4 } }
  - { <<: *layer, name: 3 by 3 layer, set: { lanes: 2, vlen: 2048, speedRows: 2, speedColumns: 8 } }
  - { <<: *layer, name: 3 by 3 layer, set: { lanes: 2, vlen: 2048, speedRows: 4, speedColumns: 2 } }
  - { <<: *layer, name: 3 by 3 layer, set: { lanes: 2, vlen: 2048, speedRows: 4, speedColumns: 4 } }
  - { <<: *layer, name: 3 by 3 layer, set: { lanes: 2, vlen: 2048, speedRows: 4, speedColumns: 8 } }
  - { <<: *layer, name: 3 by 3 layer, set: { lanes: 2, vlen: 2048, speedRows: 8, speedColumns: 2 } }
  - { <<: *layer, name: 3 by 3 layer, set: { lanes: 2, vlen: 2048, speedRows: 8, speedColumns: 4 } }
  - { <<: *layer, name: 3 by 3 layer, set: { lanes: 2, vlen: 2048, speedRows: 8, speedColumns: 8 } }
  - { <<: *layer, name: 3 by 3 layer, set: { lanes: 4, vlen: 4096, speedRows: 2, speedColumns: 2 } }
  - { <<: *layer, name: 3 by 3 layer, set: { lanes: 4, vlen: 4096, speedRows: 2, speedColumns: 4 } }
  - { <<: *layer, name: 3 by 3 layer, set: { lanes: 4, vlen: 4096, speedRows: 2, speedColumns: 8 } }
  - { <<: *layer, name: 3 by 3 layer, set: { lanes: 4, vlen: 4096, speedRows: 4, speedColumns: 2 } }
  - { <<: *layer, name: 3 by 3 layer, set: { lanes: 4, vlen: 4096, speedRows: 4, speedColumns: 4 } }
  - { <<: *layer, name: 3 by 3 layer, set: { lanes: 4, vlen: 4096, speedRows: 4, speedColumns: 8 } }
  - { <<: *layer, name: 3 by 3 layer, set: { lanes: 4, vlen: 4096, speedRows: 8, speedColumns: 2 } }
  - { <<: *layer, name: 3 by 3 layer, set: { lanes: 4, vlen: 4096, speedRows: 8, speedColumns: 4 } }
  - { <<: *layer, name: 3 by 3 layer, set: { lanes: 4, vlen: 4096, speedRows: 8, speedColumns: 8 } }
  - { <<: *layer, name: 3 by 3 layer, set: { lanes: 8, vlen: 8192, speedRows: 2, speedColumns: 2 } }
  - { <<: *layer, name: 3 by 3 layer, set: { lanes: 8, vlen: 8192, speedRows: 2, speedColumns: 4 } }
  - { <<: *layer, name: 3 by 3 layer, set: { lanes: 8, vlen: 8192, speedRows: 2, speedColumns: 8 } }
  - { <<: *layer, name: 3 by 3 layer, set: { lanes: 8, vlen: 8192, speedRows: 4, speedColumns: 2 } }
  - { <<: *layer, name: 3 by 3 layer, set: { lanes: 8, vlen: 8192, speedRows: 4, speedColumns: 4 } }
  - { <<: *layer, name: 3 by 3 layer, set: { lanes: 8, vlen: 8192, speedRows: 4, speedColumns: 8 } }
  - { <<: *layer, name: 3 by 3 layer, set: { lanes: 8, vlen: 8192, speedRows: 8, speedColumns: 2 } }
  - { <<: *layer, name: 3 by 3 layer, set: { lanes: 8, vlen: 8192, speedRows: 8, speedColumns: 4 } }
  - { <<: *layer, name: 3 by 3 layer, set: { lanes: 8, vlen: 8192, speedRows: 8, speedColumns: 8 } }
