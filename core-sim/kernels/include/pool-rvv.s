# Max pooling on the vector unit. Vectors run along a row of the output, with a load for each cell of the window. The
# usual 2 by 2 windows at stride 2 take two segment loads instead, which read memory in order.
#
#   a5   outputs left in the row       a4   the stride in bytes       t1   the cell

    .include "pool.s"

.macro load_cell register, cell
    add_constant t1, a0, (\cell)/POOL_WINDOW*POOL_PITCH+(\cell)%POOL_WINDOW*ELEMENT_BYTES, t1
  .if POOL_STEP == ELEMENT_BYTES
    load_elements \register, t1
  .else
    access_vector vlse, ELEMENT_BYTES, \register, (t1), a4
  .endif
.endm

.macro pool_cells
    load_cell v0, 0
    .set CELL, 1
  .rept POOL_WINDOW * POOL_WINDOW - 1
    .if CELL % 2
      load_cell v8, CELL
      vector_op max, v0, v0, v8
    .else
      load_cell v16, CELL
      vector_op max, v0, v0, v16
    .endif
    .set CELL, CELL + 1
  .endr
.endm

.macro pool_pairs upper_right, lower_right
    add_constant t1, a0, POOL_PITCH, t1
    access_vector vlseg2e, ELEMENT_BYTES, v8, (a0)
    vector_op max, v0, v8, \upper_right
    access_vector vlseg2e, ELEMENT_BYTES, v16, (t1)
    vector_op max, v0, v0, v16
    vector_op max, v0, v0, \lower_right
.endm

.macro pool_row width
    .set IN_PAIRS, POOL_WINDOW == 2 && POOL_STEP == 2 * ELEMENT_BYTES
    li      a5, \width
    li      a4, POOL_STEP
.Lstrips\@:
    next_strip a5
    mul     t2, t0, a4
  .if IN_PAIRS && LMUL == 1
    pool_pairs v9, v17
  .elseif IN_PAIRS && LMUL == 2
    pool_pairs v10, v18
  .elseif IN_PAIRS && LMUL == 4
    pool_pairs v12, v20
  .else
    pool_cells
  .endif
    store_elements v0, a1
    add     a0, a0, t2
    pass_strip a5, ELEMENT_SHIFT, a1
    bnez    a5, .Lstrips\@
.endm
