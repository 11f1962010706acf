# products = vector_a times vector_b, four numbers at a time. The arithmetic of one lies among the loads of the next.
#
#   a0, a2, a1   point into vector_a, vector_b and products       a5   the end of the whole groups in vector_a

    .include "../include/common.s"
    .include "../include/elements.s"

.equ GROUP, 4
.equ NUMBER_BYTES, 2 * ELEMENT_BYTES

# A number's stages. Its registers are the parts of a, of b and of the product.
.macro begin_number index, ar, ai, br, bi, real, imaginary
    load_element \ai, \index*NUMBER_BYTES+ELEMENT_BYTES, a0
    load_element \bi, \index*NUMBER_BYTES+ELEMENT_BYTES, a2
    load_element \br, \index*NUMBER_BYTES, a2
    scalar_op mul, \real, \ai, \bi
    load_element \ar, \index*NUMBER_BYTES, a0
    scalar_op mul, \imaginary, \ai, \br
.endm

.macro finish_number index, ar, ai, br, bi, real, imaginary
    float_op fmsub, f\real, f\ar, f\br, f\real
    float_op fmadd, f\imaginary, f\ar, f\bi, f\imaginary
.endm

.macro store_number index, ar, ai, br, bi, real, imaginary
    store_element \real, \index*NUMBER_BYTES, a1
    store_element \imaginary, \index*NUMBER_BYTES+ELEMENT_BYTES, a1
.endm

.macro at_number stage, index
  .if \index == 0
    \stage  0, 0, 1, 2, 3, 4, 5
  .elseif \index == 1 && NUMBERS > 1
    \stage  1, 8, 9, 10, 11, 12, 13
  .elseif \index == 2 && NUMBERS > 2
    \stage  2, 16, 17, 18, 19, 20, 21
  .elseif \index == 3 && NUMBERS > 3
    \stage  3, 24, 25, 26, 27, 28, 29
  .endif
.endm

.macro multiply_group numbers
    .set NUMBERS, \numbers
    at_number begin_number, 0
    at_number begin_number, 1
    at_number finish_number, 0
    at_number begin_number, 2
    at_number finish_number, 1
    at_number begin_number, 3
    at_number finish_number, 2
    at_number store_number, 0
    at_number finish_number, 3
    at_number store_number, 1
    addi    a0, a0, GROUP * NUMBER_BYTES
    at_number store_number, 2
    addi    a2, a2, GROUP * NUMBER_BYTES
    at_number store_number, 3
    addi    a1, a1, GROUP * NUMBER_BYTES
.endm

    begin_kernel complex_multiply
    la      a0, vector_a
    la      a1, products
    la      a2, vector_b
.if N >= GROUP
    add_constant a5, a0, N/GROUP*GROUP*NUMBER_BYTES
.Lgroups:
    multiply_group GROUP
    bne     a0, a5, .Lgroups
.endif
.if N % GROUP
    multiply_group N%GROUP
.endif
    end_kernel
