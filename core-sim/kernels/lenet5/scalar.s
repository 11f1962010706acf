# LeNet-5 on the scalar core; layers.s gives the network.

    .include "../include/common.s"
    .include "../include/elements.s"
    .include "../include/stream.s"
    .include "../include/multiply-scalar.s"
    .include "../include/pool-scalar.s"
    .include "../include/rectify-scalar.s"

.macro store_filling index, unused:vararg
    sw      t1, \index * ELEMENT_BYTES(a0)
.endm

.macro fill count
    stream  \count, ELEMENT_BYTES, 0, 0, store_filling
.endm

.macro rescale index, x, unused
  .if IS_FLOAT == 0
    srai    x\x, x\x, SCALE_BITS
  .endif
.endm

.macro activate count
    rectify \count, rescale, store_one
.endm

    .include "layers.s"
