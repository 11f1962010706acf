# The dot product. Each element of v0 keeps a sum of its own, also past a short last strip, and one reduction ends it.

    .include "../include/common.s"
    .include "../include/elements.s"

.equ SUM_BITS, 8 * SUM_BYTES

    begin_kernel dot
    la      a0, vector_x
    la      a1, result
    la      a2, vector_y
    li      a3, N
    set_vector_length a4, a3, SUM_BITS, SUM_BITS
    vmv.v.i v0, 0
.Lstrips:
    set_vector_length t0, a3, ELEMENT_BITS, SUM_BITS, tu
    load_elements v8, a0
    load_elements v16, a2
.if ELEMENT_BYTES < SUM_BYTES
    vwmul.vv v24, v8, v16
    set_vector_length zero, t0, 16, SUM_BITS, tu
    vwadd.wv v0, v0, v24
.else
    vector_op macc, v0, v8, v16
.endif
    pass_strip a3, ELEMENT_SHIFT, a0, a2
    bnez    a3, .Lstrips

    set_vector_length zero, a4, SUM_BITS, SUM_BITS
    vmv.s.x v8, zero
    sum_elements v8, v0, v8
    li      a4, 1
    set_vector_length zero, a4, SUM_BITS, SUM_BITS
    store_sums v8, a1
    end_kernel
