# result = alpha * vector_x + vector_y, with alpha in register 9.

    .include "../include/common.s"
    .include "../include/elements.s"
    .include "../include/stream.s"

.macro multiply index, x, y
  .if IS_FLOAT
    float_op fmadd, f\x, f\x, f9, f\y
  .else
    mul     x\x, x\x, x9
  .endif
.endm

.macro add_product index, x, y
    add     x\x, x\x, x\y
.endm

    begin_kernel axpy
    la      a0, alpha
    load_element 9, 0, a0
    la      a0, vector_x
    la      a1, result
    la      a2, vector_y
.if IS_FLOAT
    stream  N, ELEMENT_BYTES, ELEMENT_BYTES, ELEMENT_BYTES, load_two, multiply, store_one
.else
    stream  N, ELEMENT_BYTES, ELEMENT_BYTES, ELEMENT_BYTES, load_two, multiply, add_product, store_one
.endif
    end_kernel
