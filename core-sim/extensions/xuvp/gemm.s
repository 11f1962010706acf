# Matrix multiplication with vectors along the rows of B and C. A tile of C stays in registers, and each step adds a
# row of B times a scalar of A to each of its rows. A row takes just the registers that it needs, however many.
#
#   a0, a1, a2   columns left; the strip in B and C   t1, t2    the tile in B and in C
#   a3, a4       the strip's columns, and twice that  s0, s1    whole tiles left, and turns of the loop
#   x16 to x23   a pointer into each row of A         24 to 31  each row's factor

    .include "../../kernels/include/common.s"
    .include "../../kernels/include/elements.s"
    .include "heads.s"

# Two rows of B and at least seven of sums, which are 32 bits wide. Strips are as even as they can be.
.equ MOST_COLUMNS, UVP_REGISTERS / 16 * UVP_REGISTER_BYTES / 2
.equ STRIPS, (N + MOST_COLUMNS - 1) / MOST_COLUMNS
.equ COLUMNS, (N + STRIPS - 1) / STRIPS
.equ B_REGISTERS, (COLUMNS * ELEMENT_BYTES + UVP_REGISTER_BYTES - 1) / UVP_REGISTER_BYTES
.equ SUM_REGISTERS, (COLUMNS * SUM_BYTES + UVP_REGISTER_BYTES - 1) / UVP_REGISTER_BYTES
    set_least FULL_TILE_ROWS, 8, (UVP_REGISTERS-2*B_REGISTERS)/SUM_REGISTERS
.equ UNROLL, 4
.equ LOOPED_STEPS, (K - 2) / UNROLL * UNROLL

.macro with_width action, arguments:vararg
  .if ELEMENT_BYTES == 1
    \action \arguments, e8
  .else
    \action \arguments, e16
  .endif
.endm

.macro each_row action
    .set ROW, 0
  .irp registers, "x16, 24", "x17, 25", "x18, 26", "x19, 27", "x20, 28", "x21, 29", "x22, 30", "x23, 31"
    .if ROW < TILE_ROWS
      \action \registers
    .endif
    .set ROW, ROW + 1
  .endr
.endm

.macro load_b_row step
    with_width on_memory, load, (\step)%2*B_REGISTERS, t1, a3
    add_constant t1, t1, N*ELEMENT_BYTES
.endm

.macro begin_row pointer, factor
    add_constant \pointer, a5, ROW*K*ELEMENT_BYTES
    load_element \factor, 0, \pointer
.endm

.macro advance_row pointer, factor
    addi    \pointer, \pointer, UNROLL * ELEMENT_BYTES
.endm

# The first step sets the sums, and the last stores them. The pointers have moved on by A_ORIGIN steps.
.macro multiply_row pointer, factor
    .set SUMS, 2 * B_REGISTERS + ROW * SUM_REGISTERS
  .if STEP == 0
    with_width on_scalar, wmul, SUMS, x\factor, 0, a3
  .else
    with_width on_scalar, wmuladd, SUMS, x\factor, STEP%2*B_REGISTERS, a3
  .endif
  .if STEP == K - 1
    on_memory store, SUMS, t2, a4
    add_constant t2, t2, N*SUM_BYTES
  .else
    load_element \factor, (STEP+1-A_ORIGIN)*ELEMENT_BYTES, \pointer
    .if ROW == TILE_ROWS / 2            # by now the step before has finished with that row of B
      load_b_row STEP+1
    .endif
  .endif
.endm

.macro multiply_steps count
  .rept \count
    each_row multiply_row
    .set STEP, STEP + 1
  .endr
.endm

# It moves a5, the tile's rows of A, and t2 down to the next.
.macro multiply_tile rows
    .set TILE_ROWS, \rows
    .set STEP, 0
    .set A_ORIGIN, 0
    forget_heads
    mv      t1, a1
    load_b_row 0
    each_row begin_row
    multiply_steps 1
  .if LOOPED_STEPS > 0
    li      s1, LOOPED_STEPS / UNROLL
.Lsteps\@:
    forget_heads
    multiply_steps UNROLL
    addi    s1, s1, -1
    each_row advance_row
    bnez    s1, .Lsteps\@
    .set STEP, 1 + LOOPED_STEPS
    .set A_ORIGIN, LOOPED_STEPS
  .endif
    multiply_steps K-STEP
    add_constant a5, a5, TILE_ROWS*K*ELEMENT_BYTES
.endm

    begin_kernel gemm
    la      a1, matrix_b
    la      a2, matrix_c
    li      a0, N
.Lstrips:
    li      a3, COLUMNS
    bleu    a3, a0, .Lchosen
    mv      a3, a0
.Lchosen:
    slli    a4, a3, 1
    la      a5, matrix_a
    mv      t2, a2
.if M >= FULL_TILE_ROWS
    li      s0, M / FULL_TILE_ROWS
.Ltiles:
    addi    s0, s0, -1
    multiply_tile FULL_TILE_ROWS
    bnez    s0, .Ltiles
.endif
.if M % FULL_TILE_ROWS
    multiply_tile M%FULL_TILE_ROWS
.endif
    sub     a0, a0, a3
    add_constant a1, a1, COLUMNS*ELEMENT_BYTES
    add_constant a2, a2, COLUMNS*SUM_BYTES
    bnez    a0, .Lstrips
    end_kernel
