# vector_y = matrix times vector_x. Vectors run along the rows, and several rows share each strip of x. A row keeps a
# sum in each element, and has one reduction at its end.
#
#   a0, a2   the strip in x and in the first row       a3, a4   columns left, and the length of the first strip
#   a1, s1   point into y, and past its whole groups   a5       the pitch of the matrix

    .include "../include/common.s"
    .include "../include/elements.s"

.equ PITCH, N * ELEMENT_BYTES

.macro if_in_group action, row, arguments:vararg
  .if \row < GROUP_ROWS
    \action \row, \arguments
  .endif
.endm

# Each row has its sums, and a group that it loads into. x is in v16.
.if LMUL == 8
    .equ GROUP, 2
  .macro each_row action, name
    if_in_group \action, 0, v0, v24, \name
    if_in_group \action, 1, v8, v24, \name
  .endm
.else
    .equ GROUP, 4
  .macro each_row action, name
    if_in_group \action, 0, v0, v24, \name
    if_in_group \action, 1, v4, v28, \name
    if_in_group \action, 2, v8, v24, \name
    if_in_group \action, 3, v12, v28, \name
  .endm
.endif

.macro multiply_row row, sums, elements, name
    load_elements \elements, t1
    add     t1, t1, a5
    vector_op \name, \sums, \elements, v16
.endm

# `name` is mul for the first strip, which sets the sums, and macc for the others.
.macro multiply_strip name
    next_strip a3, tu
    load_elements v16, a0
    mv      t1, a2
    each_row multiply_row, \name
    pass_strip a3, ELEMENT_SHIFT, a0, a2
.endm

.macro reduce_row row, sums, unused:vararg
    sum_elements \sums, \sums, v16
.endm

.macro store_row row, sums, unused:vararg
    store_elements \sums, a1
    addi    a1, a1, ELEMENT_BYTES
.endm

.macro multiply_group rows
    .set GROUP_ROWS, \rows
    la      a0, vector_x
    li      a3, N
    multiply_strip mul
    beqz    a3, .Lsummed\@
.Lstrips\@:
    multiply_strip macc
    bnez    a3, .Lstrips\@
.Lsummed\@:
    next_strip a4
    vmv.s.x v16, zero
    each_row reduce_row
    li      a3, 1
    next_strip a3
    each_row store_row
    add_constant a2, a2, (GROUP_ROWS-1)*PITCH
.endm

    begin_kernel gemv
    la      a1, vector_y
    la      a2, matrix
    li      a3, N
    set_vector_length a4, a3, ELEMENT_BITS, ELEMENT_BITS
    li      a5, PITCH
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
