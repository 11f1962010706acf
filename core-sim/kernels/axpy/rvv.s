# result = alpha * vector_x + vector_y, with alpha in register 9.

    .include "../include/common.s"
    .include "../include/elements.s"

    begin_kernel axpy
    la      a0, alpha
    load_element 9, 0, a0
    la      a0, vector_x
    la      a1, result
    la      a2, vector_y
    li      a3, N
.Lstrips:
    next_strip a3
    load_elements v0, a0
    load_elements v8, a2
.if IS_FLOAT
    vfmacc.vf v8, f9, v0
.else
    vmacc.vx v8, x9, v0
.endif
    store_elements v8, a1
    pass_strip a3, ELEMENT_SHIFT, a0, a1, a2
    bnez    a3, .Lstrips
    end_kernel
