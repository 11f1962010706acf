# products = vector_a times vector_b. Segment accesses part the real from the imaginary, and join them again.

    .include "../include/common.s"
    .include "../include/elements.s"

# The real parts of a, b and the product are in v0, v8 and v16, and the imaginary parts in the groups that follow.
.macro multiply_strip ai, bi, imaginary
    access_vector vlseg2e, ELEMENT_BYTES, v0, (a0)
    access_vector vlseg2e, ELEMENT_BYTES, v8, (a2)
    vfmul.vv v16, v0, v8
    vfmul.vv \imaginary, v0, \bi
    vfnmsac.vv v16, \ai, \bi
    vfmacc.vv \imaginary, \ai, v8
    access_vector vsseg2e, ELEMENT_BYTES, v16, (a1)
.endm

    begin_kernel complex_multiply
    la      a0, vector_a
    la      a1, products
    la      a2, vector_b
    li      a3, N
.Lstrips:
    next_strip a3
.if LMUL == 1
    multiply_strip v1, v9, v17
.elseif LMUL == 2
    multiply_strip v2, v10, v18
.else
    multiply_strip v4, v12, v20
.endif
    pass_strip a3, ELEMENT_SHIFT+1, a0, a1, a2
    bnez    a3, .Lstrips
    end_kernel
