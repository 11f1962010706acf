# The dot product. Integers are summed in x6. Floating point has eight sums, f0 to f7, to cover its latency.

    .include "../include/common.s"
    .include "../include/elements.s"
    .include "../include/stream.s"

.macro multiply index, x, y
    mul     x\x, x\x, x\y
.endm

.macro add_product index, x, y
    add     x6, x6, x\x
.endm

.macro multiply_add index, x, y
  .irp sum, 0, 1, 2, 3, 4, 5, 6, 7
    .if \sum == \index % 8
      float_op fmadd, f\sum, f\x, f\y, f\sum
    .endif
  .endr
.endm

    begin_kernel dot
    la      a0, vector_x
    la      a1, result
    la      a2, vector_y
.if IS_FLOAT
  .irp sum, 0, 1, 2, 3, 4, 5, 6, 7
    clear_scalar \sum
  .endr
    stream  N, ELEMENT_BYTES, 0, ELEMENT_BYTES, load_two, multiply_add
    scalar_op add, 0, 0, 1
    scalar_op add, 2, 2, 3
    scalar_op add, 4, 4, 5
    scalar_op add, 6, 6, 7
    scalar_op add, 2, 2, 0
    scalar_op add, 6, 6, 4
    scalar_op add, 6, 6, 2
.else
    clear_scalar 6
    stream  N, ELEMENT_BYTES, 0, ELEMENT_BYTES, load_two, multiply, add_product
.endif
    store_sum 6, 0, a1
    end_kernel
