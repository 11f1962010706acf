# The rectifier.

    .include "../include/common.s"
    .include "../include/elements.s"
    .include "../include/stream.s"
    .include "../include/rectify-scalar.s"
    .include "slope.s"

.macro find_leak index, x, leak
  .if IS_FLOAT
    fmul.s  f\leak, f\x, f0
  .else
    srai    x\leak, x\x, LEAK_BITS
  .endif
.endm

.macro choose_greater index, x, leak
    keep_greater \x, \leak
.endm

# With no instruction for the maximum, x is shifted by an amount that its sign gives.
.macro spread_sign index, x, amount
    srai    x\amount, x\x, 31
.endm

.macro find_amount index, x, amount
    andi    x\amount, x\amount, LEAK_BITS
.endm

.macro shift index, x, amount
    sra     x\x, x\x, x\amount
.endm

    begin_kernel relu
    la      a0, input
    la      a1, output
    load_slope
.if LEAKY == 0
    rectify N, store_one
.elseif HAS_MAXIMUM
    stream  N, ELEMENT_BYTES, ELEMENT_BYTES, 0, load_one, find_leak, choose_greater, store_one
.else
    stream  N, ELEMENT_BYTES, ELEMENT_BYTES, 0, load_one, spread_sign, find_amount, shift, store_one
.endif
    end_kernel
