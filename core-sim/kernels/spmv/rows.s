# The loop over the rows. The variant's `multiply_row` takes the row's count of non-zeros in s1, moves a0 and a2 past
# them, and stores the sum at a1.
#
#   a0, a2   point into column_indices and values       a3   vector_x
#   a1, a5   point into vector_y, and past it           a4   points into row_starts, whose last value is in s0
.macro multiply_rows
    la      a0, column_indices
    la      a1, vector_y
    la      a2, values
    la      a3, vector_x
    la      a4, row_starts
    add_constant a5, a1, M*ELEMENT_BYTES
    lw      s0, 0(a4)
.Lrows:
    lw      t1, 4(a4)
    addi    a4, a4, 4
    sub     s1, t1, s0
    mv      s0, t1
    multiply_row
    addi    a1, a1, ELEMENT_BYTES
    bne     a1, a5, .Lrows
.endm
