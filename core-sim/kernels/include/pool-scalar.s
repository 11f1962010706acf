# Max pooling on the scalar core. Eight outputs go through the cells of their windows together, and each loads its next
# cell as soon as it has compared the last.
#
#   16 to 23   the greatest so far       24 to 31   the cell       t1   its row

    .include "pool.s"

.equ POOL_GROUP, 8

.macro visit_cell index, greatest, cell
  .if \index < POOL_OUTPUTS
    .if CELL > 1
      keep_greater \greatest, \cell
    .endif
    .set CELL_OFFSET, \index * POOL_STEP + CELL % POOL_WINDOW * ELEMENT_BYTES
    .if CELL == POOL_WINDOW * POOL_WINDOW
      store_element \greatest, \index*ELEMENT_BYTES, a1
    .elseif CELL == 0
      load_element \greatest, CELL_OFFSET, a0
    .elseif CELL < POOL_WINDOW
      load_element \cell, CELL_OFFSET, a0
    .else
      load_element \cell, CELL_OFFSET, t1
    .endif
  .endif
.endm

.macro pool_group outputs
    .set POOL_OUTPUTS, \outputs
    .set CELL, 0
  .rept POOL_WINDOW * POOL_WINDOW + 1
    .if CELL % POOL_WINDOW == 0 && CELL > 0 && CELL < POOL_WINDOW * POOL_WINDOW
      add_constant t1, a0, CELL/POOL_WINDOW*POOL_PITCH
    .endif
    visit_cell 0, 16, 24
    visit_cell 1, 17, 25
    visit_cell 2, 18, 26
    visit_cell 3, 19, 27
    visit_cell 4, 20, 28
    visit_cell 5, 21, 29
    visit_cell 6, 22, 30
    visit_cell 7, 23, 31
    .set CELL, CELL + 1
  .endr
    addi    a1, a1, POOL_OUTPUTS * ELEMENT_BYTES
    addi    a0, a0, POOL_OUTPUTS * POOL_STEP
.endm

.macro pool_row width
  .if (\width) >= POOL_GROUP
    add_constant a5, a1, (\width)/POOL_GROUP*POOL_GROUP*ELEMENT_BYTES
.Lgroups\@:
    pool_group POOL_GROUP
    bne     a1, a5, .Lgroups\@
  .endif
  .if (\width) % POOL_GROUP
    pool_group (\width)%POOL_GROUP
  .endif
.endm
