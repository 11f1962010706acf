# Falcon's base sampler, without branches. Four draws share the loads of each threshold. A draw is below a threshold if
# high < HIGH + (middle < MIDDLE + (low < LOW)). On RV64, the two low limbs are one number.
#
# The smaller thresholds have zeros in their high limbs. Before those, a draw whose high limb is not zero has its next
# limb set to all ones, and the high limb can then be left out.
#
#   x16 to x19, x20 to x23, x24 to x27   the low, middle and high limbs    a0, ra   point into draws, and their pitch
#   x28 to x31       the counts                                            a1, a2   point into samples and squares
#   t0, t1, t2, s0   the borrows                                           a3 to a5, s1   a threshold, and the table

    .include "../include/common.s"

.equ GROUP, 4

    locals DRAWS_END

.macro if_in_group action, index, arguments:vararg
  .if \index < DRAWS
    \action \index, \arguments
  .endif
.endm

.macro each_draw action
    if_in_group \action, 0, x16, x20, x24, x28, t0
    if_in_group \action, 1, x17, x21, x25, x29, t1
    if_in_group \action, 2, x18, x22, x26, x30, t2
    if_in_group \action, 3, x19, x23, x27, x31, s0
.endm

.macro load_draw index, low, middle, high, count, borrow
    lw      \low, 4 * \index(a0)
    li      \count, 0
    lw      \middle, 4 * \index(a3)
    lw      \high, 4 * \index(a4)
  .if __riscv_xlen == 64
    slli    \middle, \middle, 32
    or      \middle, \middle, \low
  .endif
.endm

.macro compare_low index, low, middle, high, count, borrow
    sltu    \borrow, \low, a3
.endm

.macro compare_middle index, low, middle, high, count, borrow
  .if __riscv_xlen == 64
    sltu    \borrow, \middle, a4
  .else
    sltu    \borrow, \middle, \borrow
  .endif
.endm

.macro compare_high index, low, middle, high, count, borrow
    sltu    \borrow, \high, \borrow
.endm

.macro add_to_middle index, low, middle, high, count, borrow
    add     \borrow, \borrow, a4
.endm

.macro add_to_high index, low, middle, high, count, borrow
    add     \borrow, \borrow, a5
.endm

.macro count_borrow index, low, middle, high, count, borrow
    add     \count, \count, \borrow
.endm

.macro saturate lower, upper
    snez    \upper, \upper
    neg     \upper, \upper
    or      \lower, \lower, \upper
.endm

.macro drop_high index, low, middle, high, unused:vararg
    saturate \middle, \high
.endm

.macro drop_middle index, low, middle, unused:vararg
    saturate \low, \middle
.endm

# The lowest limb of the threshold ROW, if there is one, is loaded during the comparison before.
.macro load_first_limb
  .if ROW < THREE_LIMB_ROWS + TWO_LIMB_ROWS + ONE_LIMB_ROWS && __riscv_xlen == 64
    ld      a4, ROW * ROW_BYTES(s1)
  .elseif ROW < THREE_LIMB_ROWS + TWO_LIMB_ROWS + ONE_LIMB_ROWS
    lw      a3, ROW * ROW_BYTES(s1)
  .endif
.endm

.macro count_thresholds rows, limbs
  .rept \rows
    .if \limbs > 1 && __riscv_xlen == 32
      lw      a4, ROW * ROW_BYTES + 4(s1)
    .endif
    .if \limbs > 2
      lw      a5, ROW * ROW_BYTES + 8(s1)
    .endif
    .if __riscv_xlen == 32
      each_draw compare_low
    .endif
    .if \limbs > 1 && __riscv_xlen == 32
      each_draw add_to_middle
    .endif
    .if \limbs > 1 || __riscv_xlen == 64
      each_draw compare_middle
    .endif
    .set ROW, ROW + 1
    load_first_limb
    .if \limbs > 2
      each_draw add_to_high
      each_draw compare_high
    .endif
    each_draw count_borrow
  .endr
.endm

# The sample is 1 + count if the sign bit is set, and otherwise -count, which is 1 + ~count.
.macro load_sign index, sign, square, unused, count, borrow
    lw      \sign, 4 * \index(a3)
    mul     \square, \count, \count
.endm

.macro store_sample index, sign, square, unused, count, borrow
    addi    \sign, \sign, -1
    xor     \count, \count, \sign
    sw      \square, 4 * \index(a2)
    addi    \count, \count, 1
    sw      \count, 4 * \index(a1)
.endm

.macro sample_group draws
    .set DRAWS, \draws
    .set ROW, 0
    add     a3, a0, ra
    add     a4, a3, ra
    each_draw load_draw
    load_first_limb
    count_thresholds THREE_LIMB_ROWS, 3
    each_draw drop_high
    count_thresholds TWO_LIMB_ROWS, 2
  .if __riscv_xlen == 32
    each_draw drop_middle
  .endif
    count_thresholds ONE_LIMB_ROWS, 1
    add_constant a3, a0, 3*4*N
    each_draw load_sign
    reload  a5, DRAWS_END
    each_draw store_sample
  .irp pointer, a0, a1, a2
    addi    \pointer, \pointer, 4 * GROUP
  .endr
.endm

    begin_kernel falcon_sampler
    la      a0, draws
    la      a1, samples
    la      a2, squares
    la      s1, thresholds
    li      ra, 4 * N
.if N >= GROUP
    add_constant a5, a0, N/GROUP*GROUP*4
    spill   a5, DRAWS_END
.Lgroups:
    sample_group GROUP
    bne     a0, a5, .Lgroups
.endif
.if N % GROUP
    sample_group N%GROUP
.endif
    end_kernel
