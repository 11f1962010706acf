# A sparse matrix times a vector. A row goes four non-zeros at a time, then two, then one, into two sums.
#
#   6, 7       the sums           16 to 19   columns, then addresses in x
#   20 to 23   values             24 to 27   elements of x

    .include "../include/common.s"
    .include "../include/elements.s"
    .include "rows.s"

.macro if_in_piece action, index, arguments:vararg
  .if \index < PIECE
    \action \index, \arguments
  .endif
.endm

.macro each_in_piece action
    if_in_piece \action, 0, x16, 20, 24, 6
    if_in_piece \action, 1, x17, 21, 25, 7
    if_in_piece \action, 2, x18, 22, 26, 6
    if_in_piece \action, 3, x19, 23, 27, 7
.endm

.macro load_column index, column, unused:vararg
    lw      \column, 4 * \index(a0)
.endm

.macro load_value index, column, value, unused:vararg
    add_scaled \column, a3, \column, ELEMENT_SHIFT
    load_element \value, \index*ELEMENT_BYTES, a2
.endm

.macro load_x index, column, value, x, sum
    load_element \x, 0, \column
.endm

.macro multiply index, column, value, x, sum
  .if IS_FLOAT
    float_op fmadd, f\sum, f\value, f\x, f\sum
  .else
    mul     x\x, x\x, x\value
  .endif
.endm

.macro add_product index, column, value, x, sum
    add     x\sum, x\sum, x\x
.endm

.macro multiply_piece length
    .set PIECE, \length
    each_in_piece load_column
    each_in_piece load_value
    each_in_piece load_x
    addi    a0, a0, 4 * PIECE
    each_in_piece multiply
    addi    a2, a2, PIECE * ELEMENT_BYTES
  .if IS_FLOAT == 0
    each_in_piece add_product
  .endif
.endm

.macro multiply_row
    andi    ra, s1, -4
    clear_scalar 6
    clear_scalar 7
    beqz    ra, .Lrest
    add_scaled ra, a0, ra, 2
.Lfours:
    multiply_piece 4
    bne     a0, ra, .Lfours
.Lrest:
  .irp length, 2, 1
    andi    t0, s1, \length
    beqz    t0, 1f
    multiply_piece \length
1:
  .endr
    scalar_op add, 6, 6, 7
    store_element 6, 0, a1
.endm

    begin_kernel spmv
    multiply_rows
    end_kernel
