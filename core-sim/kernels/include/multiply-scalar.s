# Matrix multiplication on the scalar core: see `multiply_matrices`, at the end.
#
# A tile of 4 by 4 sums stays in registers. Each step along the depth loads a column of A and a row of B, so 8 loads
# feed 16 multiplies. The steps form one software pipeline: an operand is loaded a row of the tile before it is used,
# and an integer product is added a row after it is made. Nothing waits, and neighbouring instructions can pair.
#
#   16 to 31   the sums, row by row          s1   points into A
#   12 to 15   the row of B                  ra   points into B
#   10, 11     this factor of A, and the next
#   5 to 8     integer products on their way to the sums
#
# That is every register, so the loops around the tile keep their state on the stack.

    .include "b-rows.s"

.equ TILE_SIDE, 4
.equ STEPS_AHEAD, 2                     # the furthest that a load runs ahead of the sums

# An extension that can multiply and add integers in one instruction defines `integer_multiply_add`.
.ifdef HAS_INTEGER_MULTIPLY_ADD
    .equ IS_FUSED, 1
.else
    .equ IS_FUSED, IS_FLOAT
.endif

    locals A_PANEL, A_LOOP_END, B_START, B_END, C_TILE, C_END

# While a tile is assembled, TURN counts the rows multiplied so far, over all steps.

# The factor of A for the given turn. s1 has moved on by A_ORIGIN steps.
.macro load_factor number, turn
    .set A_OFFSET, (\turn) % TILE_ROWS * A_ROW_BYTES + ((\turn) / TILE_ROWS - A_ORIGIN) * A_STEP_BYTES
    load_element \number, A_OFFSET, s1
.endm

.macro multiply_column column, sum, product, b, factor, next_factor
  .if \column < TILE_COLUMNS
    .if IS_FUSED == 0 && TURN > TILE_ROWS
      add     x\sum, x\sum, x\product
    .elseif IS_FUSED == 0 && TURN > 0
      mv      x\sum, x\product
    .endif
    .if \column == 0 && TURN + 1 < TURNS
      load_factor \next_factor, TURN+1
    .endif
    .if \column == 0 && ENDS_STEP
      find_b_step (TURN+1)/TILE_ROWS
      add_constant ra, ra, B_STEP, x\product
    .endif
    .if IS_FLOAT && TURN >= TILE_ROWS
      float_op fmadd, f\sum, f\factor, f\b, f\sum
    .elseif IS_FUSED && TURN >= TILE_ROWS
      integer_multiply_add x\sum, x\factor, x\b
    .elseif IS_FUSED
      scalar_op mul, \sum, \factor, \b
    .elseif TURN < TURNS
      mul     x\product, x\factor, x\b
    .endif
    .if ENDS_STEP
      load_element \b, \column*ELEMENT_BYTES, ra
    .endif
  .endif
.endm

.macro multiply_columns factor, next_factor, sum0, sum1, sum2, sum3
    multiply_column 0, \sum0, 5, 12, \factor, \next_factor
    multiply_column 1, \sum1, 6, 13, \factor, \next_factor
    multiply_column 2, \sum2, 7, 14, \factor, \next_factor
    multiply_column 3, \sum3, 8, 15, \factor, \next_factor
.endm

# Adds to one row of sums. With integers, the multiplies among those additions are already the next row's.
.macro multiply_row row, sums:vararg
    .set ENDS_STEP, (TURN + 1) % TILE_ROWS == 0 && TURN + 1 < TURNS
  .if TURN % 2
    multiply_columns 11, 10, \sums
  .else
    multiply_columns 10, 11, \sums
  .endif
    .set TURN, TURN + 1
.endm

# a0 points to the tile in C, plus C_ORIGIN bytes.
.macro store_row row, sums:vararg
  .if \row * C_PITCH - C_ORIGIN + TILE_SIDE * SUM_BYTES > LARGEST_IMMEDIATE
    add_constant a0, a0, \row*C_PITCH-C_ORIGIN
    .set C_ORIGIN, \row * C_PITCH
  .endif
    .set COLUMN, 0
  .irp sum, \sums
    .if COLUMN < TILE_COLUMNS
      store_sum \sum, \row*C_PITCH-C_ORIGIN+COLUMN*SUM_BYTES, a0
    .endif
    .set COLUMN, COLUMN + 1
  .endr
.endm

.macro each_row action
    \action 0, 16, 17, 18, 19
  .if TILE_ROWS > 1
    \action 1, 20, 21, 22, 23
  .endif
  .if TILE_ROWS > 2
    \action 2, 24, 25, 26, 27
  .endif
  .if TILE_ROWS > 3
    \action 3, 28, 29, 30, 31
  .endif
.endm

.macro repeat_steps spare, label
    reload  \spare, A_LOOP_END
    addi    s1, s1, UNROLL * A_STEP_BYTES
    bne     s1, \spare, \label
.endm

# One tile of C. It leaves s1 as it was, and moves ra and C_TILE on to the next tile.
.macro multiply_tile columns
    .set TILE_COLUMNS, \columns
    .set TURN, 0
    .set A_ORIGIN, 0
    load_factor 10, 0
  .irp b, 12, 13, 14, 15
    .if \b - 12 < TILE_COLUMNS
      load_element \b, (\b-12)*ELEMENT_BYTES, ra
    .endif
  .endr
  .if IS_FUSED == 0
    multiply_row 0, 0, 0, 0, 0          # the first products: there is nothing to add yet
  .endif
    each_row multiply_row               # the first step sets the sums, so they need no clearing

  .if LOOPED_STEPS
.Lsteps\@:
    .rept UNROLL
      each_row multiply_row
    .endr
    .if TURN % 2                        # the factor that was just used up lends its register
      repeat_steps x10, .Lsteps\@
    .else
      repeat_steps x11, .Lsteps\@
    .endif
    .set TURN, TURN + (LOOPED_STEPS - UNROLL) * TILE_ROWS
    .set A_ORIGIN, LOOPED_STEPS
  .endif
  .rept DEPTH - 1 - LOOPED_STEPS
    each_row multiply_row
  .endr

    reload  a0, C_TILE
    add_constant s1, s1, -A_ORIGIN*A_STEP_BYTES
    add_constant ra, ra, TILE_COLUMNS*ELEMENT_BYTES-B_LAST_ROW
    addi    a1, a0, TILE_COLUMNS * SUM_BYTES
    .set C_ORIGIN, 0
    each_row store_row
    spill   a1, C_TILE
.endm

# Rows of A that lie too far apart for one pointer are first copied, column by column, to where s1 then points.
.macro pack_panel
    scratch scratch_panel\@, TILE_ROWS*DEPTH*ELEMENT_BYTES
    li      t0, DEPTH * ELEMENT_BYTES
    mv      x16, s1
    add     x20, x16, t0
    add     x24, x20, t0
    add     x28, x24, t0
    la      s1, scratch_panel\@
    mv      a0, s1
    mv      a1, x20
.Lpack\@:
    each_row fetch_for_panel
    each_row put_in_panel
    addi    a0, a0, TILE_ROWS * ELEMENT_BYTES
    bne     x16, a1, .Lpack\@
.endm

.macro fetch_for_panel row, pointer, number, unused:vararg
    load_element \number, 0, x\pointer
    addi    x\pointer, x\pointer, ELEMENT_BYTES
.endm

.macro put_in_panel row, pointer, number, unused:vararg
    store_element \number, \row*ELEMENT_BYTES, a0
.endm

# The next `rows` rows of C. It leaves the new C_TILE in a1.
.macro multiply_panel rows, columns
    .set TILE_ROWS, \rows
    .set TURNS, DEPTH * TILE_ROWS
    reload  s1, A_PANEL
    reload  ra, B_START
    add_constant t1, s1, TILE_ROWS*DEPTH*ELEMENT_BYTES
    spill   t1, A_PANEL
  .if ((TILE_ROWS - 1) * DEPTH + UNROLL + STEPS_AHEAD) * ELEMENT_BYTES > LARGEST_IMMEDIATE
    pack_panel
    .set A_ROW_BYTES, ELEMENT_BYTES
    .set A_STEP_BYTES, TILE_ROWS * ELEMENT_BYTES
  .else
    .set A_ROW_BYTES, DEPTH * ELEMENT_BYTES
    .set A_STEP_BYTES, ELEMENT_BYTES
  .endif
    add_constant t1, s1, LOOPED_STEPS*A_STEP_BYTES
    spill   t1, A_LOOP_END

  .if \columns >= TILE_SIDE
.Ltiles\@:
    multiply_tile TILE_SIDE
    reload  t0, B_END
    bne     ra, t0, .Ltiles\@
  .endif
  .if \columns % TILE_SIDE
    multiply_tile \columns%TILE_SIDE
  .endif
    add_constant a1, a1, TILE_ROWS*C_PITCH-\columns*SUM_BYTES
    spill   a1, C_TILE
.endm

# C (rows by columns, at a2) = A (rows by depth, at a0) times B (depth by columns, at a1).
# A is dense; a pitch is the bytes from one row to the next. For `side` and `line_pitch`, see b-rows.s.
# It overwrites every register but sp, gp and tp.
.macro multiply_matrices rows, columns, depth, b_pitch, c_pitch, side=1, line_pitch=0
    .set DEPTH, \depth
    describe_b_rows \b_pitch, \side, \line_pitch, (\rows)%2
    .set C_PITCH, \c_pitch
    .set LOOPED_STEPS, 0
  .if DEPTH > STEPS_AHEAD
    .set LOOPED_STEPS, (DEPTH - 1 - STEPS_AHEAD) / UNROLL * UNROLL
  .endif
    spill   a0, A_PANEL
    spill   a1, B_START
    spill   a2, C_TILE
    add_constant t1, a1, (\columns)/TILE_SIDE*TILE_SIDE*ELEMENT_BYTES
    spill   t1, B_END

  .if (\rows) >= TILE_SIDE
    add_constant t1, a2, (\rows)/TILE_SIDE*TILE_SIDE*C_PITCH
    spill   t1, C_END
.Lpanels\@:
    multiply_panel TILE_SIDE, (\columns)
    reload  t0, C_END
    bne     a1, t0, .Lpanels\@
  .endif
  .if (\rows) % TILE_SIDE
    multiply_panel (\rows)%TILE_SIDE, (\columns)
  .endif
.endm
