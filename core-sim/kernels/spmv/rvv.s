# A sparse matrix times a vector. A strip of a row gathers its elements of x, and is reduced into v0[0]. Most rows are
# one strip, so sums by element would gain nothing.

    .include "../include/common.s"
    .include "../include/elements.s"
    .include "rows.s"

.macro multiply_row
    vmv.s.x v0, zero
.Lstrips:
    set_vector_length t0, s1, 32, ELEMENT_BITS
    vle32.v v8, (a0)
    vsll.vi v8, v8, ELEMENT_SHIFT
  .if ELEMENT_BITS != 32
    next_strip s1
  .endif
    load_elements v16, a2
    vluxei32.v v24, (a3), v8
    vector_op mul, v16, v16, v24
    sum_elements v0, v16, v0
    slli    t1, t0, 2
    add     a0, a0, t1
    pass_strip s1, ELEMENT_SHIFT, a2
    bnez    s1, .Lstrips
    next_strip ra
    store_elements v0, a1
.endm

    begin_kernel spmv
    li      ra, 1                       # the vl between rows
    next_strip ra
    multiply_rows
    end_kernel
