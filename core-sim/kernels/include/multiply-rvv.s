# Matrix multiplication on the vector unit: see `multiply_matrices`, at the end.
#
# Vectors run along the rows of B and C. A tile is several rows of one strip of C, and stays in registers. Each step
# along the depth loads one row of B and multiplies it by a scalar of A for each row of the tile. The operands of the
# next step are loaded meanwhile, so the multiplier always has work, whether or not the machine chains.
#
#   a0, a1, a2   A, and the strip in B and in C       t1, t2    the tile in B and in C
#   a3           columns left                         t0        spare, and the end of the steps
#   a4, a5       the pitches of B and C               s0, s1    the strip's length, and whole tiles left
#   x16 to x23   a pointer into each row of A         24 to 31  each row's factor

    .include "b-rows.s"

# Two groups hold rows of B, and the rest hold sums.
.equ MOST_ROWS, 8
.set FULL_TILE_ROWS, 32 / LMUL - 2
.if FULL_TILE_ROWS > MOST_ROWS
    .set FULL_TILE_ROWS, MOST_ROWS
.endif

# Bytes are widened to 16 bits as they arrive, and the multiply widens them again.
.equ EXTENDS, ELEMENT_BYTES == 1
.equ WIDENS, ELEMENT_BYTES < SUM_BYTES
.if WIDENS
    .equ FACTOR_BITS, 16
.else
    .equ FACTOR_BITS, 8 * SUM_BYTES
.endif

.macro if_in_tile action, row, arguments:vararg
  .if \row < TILE_ROWS
    \action \row, \arguments
  .endif
.endm

# The groups of sums come in an order that keeps them aligned and apart at every LMUL.
.macro each_row action, b=v24, next_b=v24
    if_in_tile \action, 0, v0, 24, x16, \b, \next_b
    if_in_tile \action, 1, v8, 25, x17, \b, \next_b
    if_in_tile \action, 2, v16, 26, x18, \b, \next_b
    if_in_tile \action, 3, v4, 27, x19, \b, \next_b
    if_in_tile \action, 4, v12, 28, x20, \b, \next_b
    if_in_tile \action, 5, v20, 29, x21, \b, \next_b
    if_in_tile \action, 6, v2, 30, x22, \b, \next_b
    if_in_tile \action, 7, v6, 31, x23, \b, \next_b
.endm

.macro load_b_row b
  .if EXTENDS
    load_elements v30, t1
  .else
    load_elements \b, t1
  .endif
  .if B_SIDE == 1
    add     t1, t1, a4
  .else
    find_b_step STEP+1
    add_constant t1, t1, B_STEP, ra
  .endif
.endm

.macro widen_b_row b
  .if EXTENDS
    vsext.vf2 \b, v30
  .endif
.endm

# The row's factor for the step STEP. The pointers have moved on by A_ORIGIN steps.
.macro load_factor row, sums, factor, pointer, unused:vararg
  .if SHARES_POINTER
    load_element \factor, (\row*DEPTH+STEP-A_ORIGIN)*ELEMENT_BYTES, x16
  .else
    load_element \factor, (STEP-A_ORIGIN)*ELEMENT_BYTES, \pointer
  .endif
.endm

.macro point_to_row row, sums, factor, pointer, unused:vararg
  .if \row > 0 && SHARES_POINTER == 0
    add_constant \pointer, x16, \row*DEPTH*ELEMENT_BYTES
  .endif
.endm

.macro advance_row row, sums, factor, pointer, unused:vararg
  .if \row == 0 || SHARES_POINTER == 0
    addi    \pointer, \pointer, UNROLL * ELEMENT_BYTES
  .endif
.endm

# STEP is already the next step here. The first sets the sums, so they need no clearing, and the last stores them.
.macro multiply_row row, sums, factor, pointer, b, next_b
  .if STEP == 1 && IS_FLOAT
    vfmul.vf \sums, \b, f\factor
  .elseif STEP == 1 && WIDENS
    vwmul.vx \sums, \b, x\factor
  .elseif STEP == 1
    vmul.vx \sums, \b, x\factor
  .elseif IS_FLOAT
    vfmacc.vf \sums, f\factor, \b
  .elseif WIDENS
    vwmacc.vx \sums, x\factor, \b
  .else
    vmacc.vx \sums, x\factor, \b
  .endif

  .if STEP == DEPTH
    store_sums \sums, t2
    add     t2, t2, a5
  .else
    load_factor \row, \sums, \factor, \pointer
    .if \row == 0                       # only now has the step before finished with this group
      load_b_row \next_b
    .endif
    .if \row == TILE_ROWS / 2
      widen_b_row \next_b
    .endif
  .endif
.endm

.macro multiply_between even_b, odd_b
    .set STEP, STEP + 1
  .if STEP % 2
    each_row multiply_row, \even_b, \odd_b
  .else
    each_row multiply_row, \odd_b, \even_b
  .endif
.endm

.macro multiply_step
  .if LMUL == 8
    multiply_between v24, v16
  .else
    multiply_between v24, v28
  .endif
.endm

# One tile of C. It moves x16 and t2 down to the next.
.macro multiply_tile rows
    .set TILE_ROWS, \rows
    .set SHARES_POINTER, ((TILE_ROWS - 1) * DEPTH + UNROLL + 1) * ELEMENT_BYTES <= LARGEST_IMMEDIATE
    .set STEP, 0
    .set A_ORIGIN, 0
    mv      t1, a1
    load_b_row v24
    each_row point_to_row
    each_row load_factor
    widen_b_row v24
    multiply_step

  .if LOOPED_STEPS
    add_constant t0, x16, LOOPED_STEPS*ELEMENT_BYTES
.Lsteps\@:
    .rept UNROLL
      multiply_step
    .endr
    each_row advance_row
    bne     x16, t0, .Lsteps\@
    .set STEP, 1 + LOOPED_STEPS
    .set A_ORIGIN, LOOPED_STEPS
  .endif
  .rept DEPTH - 1 - LOOPED_STEPS
    multiply_step
  .endr
    add_constant x16, x16, (TILE_ROWS*DEPTH-A_ORIGIN)*ELEMENT_BYTES
.endm

# Sets vl and s0 for the next strip. A short last strip would take as long to issue as a full one, so those before it
# each leave it one register: 9 registers of columns make strips of 3, 3 and 3, rather than 4, 4 and 1.
.macro choose_strip
    set_vector_length s0, zero, FACTOR_BITS, 8*SUM_BYTES
    mv      t0, a3
    bleu    a3, s0, .Lchosen\@
    csrr    t0, vlenb
    srli    t0, t0, SUM_SHIFT
    sub     t0, s0, t0                  # a register less than a full strip
    addi    t1, a3, -1
    addi    t2, s0, -1
    and     t1, t1, t2                  # where the last column would lie in its strip
    bltu    t1, t0, .Lchosen\@
    mv      t0, s0
.Lchosen\@:
    set_vector_length s0, t0, FACTOR_BITS, 8*SUM_BYTES
.endm

# C (rows by columns, at a2) = A (rows by depth, at a0) times B (depth by columns, at a1).
# A is dense; a pitch is the bytes from one row to the next. For `side` and `line_pitch`, see b-rows.s.
# It overwrites every register but sp, gp and tp.
.macro multiply_matrices rows, columns, depth, b_pitch, c_pitch, side=1, line_pitch=0
    .set DEPTH, \depth
    describe_b_rows \b_pitch, \side, \line_pitch, 1
    .set LOOPED_STEPS, 0
  .if DEPTH > 1
    .set LOOPED_STEPS, (DEPTH - 2) / UNROLL * UNROLL
  .endif
    li      a3, \columns
    li      a4, \b_pitch
    li      a5, \c_pitch
.Lstrips\@:
    choose_strip
    mv      x16, a0
    mv      t2, a2
  .if (\rows) >= FULL_TILE_ROWS
    li      s1, (\rows) / FULL_TILE_ROWS
.Ltiles\@:
    addi    s1, s1, -1
    multiply_tile FULL_TILE_ROWS
    bnez    s1, .Ltiles\@
  .endif
  .if (\rows) % FULL_TILE_ROWS
    multiply_tile (\rows)%FULL_TILE_ROWS
  .endif
    sub     a3, a3, s0
    slli    t0, s0, ELEMENT_SHIFT
    slli    t1, s0, SUM_SHIFT
    add     a1, a1, t0
    add     a2, a2, t1
    bnez    a3, .Lstrips\@
.endm
