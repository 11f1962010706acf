# vector_y = matrix times vector_x. Four rows share each element of x, and every operand is loaded a column early.
#
#   16 to 19   the sums                  a2 to a5   point into the rows
#   20 to 23   a column of the rows      a0, s0     point into x, and past its looped part
#   24 to 27   integer products          a1, s1     point into y, and past its whole groups
#   28, 29     this element of x, and the next

    .include "../include/common.s"
    .include "../include/elements.s"

.equ GROUP, 4
.equ UNROLL, 8
.equ LOOPED_COLUMNS, (N - 1) / UNROLL * UNROLL
.equ PITCH, N * ELEMENT_BYTES
.equ SHARES_POINTER, (GROUP - 1) * PITCH + UNROLL * ELEMENT_BYTES <= LARGEST_IMMEDIATE

.macro if_in_group action, row, arguments:vararg
  .if \row < GROUP_ROWS
    \action \row, \arguments
  .endif
.endm

.macro each_row action, x=28
    if_in_group \action, 0, a2, 16, 20, 24, \x
    if_in_group \action, 1, a3, 17, 21, 25, \x
    if_in_group \action, 2, a4, 18, 22, 26, \x
    if_in_group \action, 3, a5, 19, 23, 27, \x
.endm

.macro load_from_row row, pointer, element, column
  .if SHARES_POINTER
    load_element \element, \row*PITCH+\column*ELEMENT_BYTES, a2
  .else
    load_element \element, \column*ELEMENT_BYTES, \pointer
  .endif
.endm

.macro start_row row, pointer, sum, element, product, x
  .if \row > 0 && SHARES_POINTER == 0
    add_constant \pointer, a2, \row*PITCH
  .endif
    clear_scalar \sum
  .if IS_FLOAT == 0
    clear_scalar \product
  .endif
    load_from_row \row, \pointer, \element, 0
.endm

# COLUMN is already the next column here, counted from where the pointers are.
.macro multiply_row row, pointer, sum, element, product, x
    accumulate \sum, \element, \x, \product, \sum
  .if LOOPED_COLUMNS * PAST_LOOP + COLUMN < N
    load_from_row \row, \pointer, \element, COLUMN
  .endif
.endm

.macro advance_row row, pointer, unused:vararg
  .if \row == 0 || SHARES_POINTER == 0
    addi    \pointer, \pointer, UNROLL * ELEMENT_BYTES
  .endif
.endm

.macro finish_row row, pointer, sum, element, product, x
  .if IS_FLOAT == 0
    add     x\sum, x\sum, x\product
  .endif
    store_element \sum, \row*ELEMENT_BYTES, a1
.endm

.macro multiply_columns count, x, next_x
    .set COLUMN, COLUMN + 1
  .if LOOPED_COLUMNS * PAST_LOOP + COLUMN < N
    load_element \next_x, COLUMN*ELEMENT_BYTES, a0
  .endif
    each_row multiply_row, \x
  .if COLUMN < \count
    multiply_columns \count, \next_x, \x
  .endif
.endm

.macro multiply_group rows
    .set GROUP_ROWS, \rows
    la      a0, vector_x
    load_element 28, 0, a0
    each_row start_row
  .if LOOPED_COLUMNS
    .set PAST_LOOP, 0
    .set COLUMN, 0
.Lcolumns\@:
    multiply_columns UNROLL, 28, 29
    addi    a0, a0, UNROLL * ELEMENT_BYTES
    each_row advance_row
    bne     a0, s0, .Lcolumns\@
  .endif
    .set PAST_LOOP, 1
    .set COLUMN, 0
    multiply_columns N-LOOPED_COLUMNS, 28, 29
    add_constant a2, a2, GROUP_ROWS*PITCH-LOOPED_COLUMNS*ELEMENT_BYTES
    each_row finish_row
    addi    a1, a1, GROUP_ROWS * ELEMENT_BYTES
.endm

    begin_kernel gemv
    la      a1, vector_y
    la      a2, matrix
    la      s0, vector_x + LOOPED_COLUMNS * ELEMENT_BYTES
.if M >= GROUP
    add_constant s1, a1, M/GROUP*GROUP*ELEMENT_BYTES
.Lgroups:
    multiply_group GROUP
    bne     a1, s1, .Lgroups
.endif
.if M % GROUP
    multiply_group M%GROUP
.endif
    end_kernel
