# LeNet-5 with vectors along the pixels of a map, or the outputs of a dense layer; layers.s gives the network.

    .include "../include/common.s"
    .include "../include/elements.s"
    .include "../include/copy-rvv.s"
    .include "../include/multiply-rvv.s"
    .include "../include/pool-rvv.s"
    .include "../include/rectify-rvv.s"

.macro fill count
    li      a5, \count
    next_strip a5
    vmv.v.x v0, t1
.Lstrips\@:
    next_strip a5
    store_elements v0, a0
    pass_strip a5, ELEMENT_SHIFT, a0
    bnez    a5, .Lstrips\@
.endm

.macro activate count
    li      a5, \count
.Lstrips\@:
    next_strip a5
    load_elements v0, a0
    rectify v8, v0
  .if IS_FLOAT == 0
    vsra.vi v8, v8, SCALE_BITS
  .endif
    store_elements v8, a1
    pass_strip a5, ELEMENT_SHIFT, a0, a1
    bnez    a5, .Lstrips\@
.endm

    .include "layers.s"
