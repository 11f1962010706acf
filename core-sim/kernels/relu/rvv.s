# The rectifier. A leaky one is the greater of x and its eighth, which needs no mask.

    .include "../include/common.s"
    .include "../include/elements.s"
    .include "../include/rectify-rvv.s"
    .include "slope.s"

    begin_kernel relu
    la      a0, input
    la      a1, output
    li      a3, N
    load_slope
.Lstrips:
    next_strip a3
    load_elements v0, a0
.if LEAKY && IS_FLOAT
    vfmul.vf v8, v0, f0
    vfmax.vv v8, v8, v0
.elseif LEAKY
    vsra.vi v8, v0, LEAK_BITS
    vmax.vv v8, v8, v0
.else
    rectify v8, v0
.endif
    store_elements v8, a1
    pass_strip a3, ELEMENT_SHIFT, a0, a1
    bnez    a3, .Lstrips
    end_kernel
