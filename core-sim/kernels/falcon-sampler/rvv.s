# Falcon's base sampler, with a draw in each element. A threshold is subtracted limb by limb with the borrow in v0, and
# the last borrow is added to the count. As in the scalar code, limbs are left out where the thresholds have zeros.
#
#   v4, v8, v12   the low, middle and high limbs       v16   the counts       s1   the thresholds

    .include "../include/common.s"

.macro count_thresholds rows, limbs
  .rept \rows
    lw      a3, ROW * ROW_BYTES(s1)
    .if \limbs > 1
      lw      a4, ROW * ROW_BYTES + 4(s1)
    .endif
    .if \limbs > 2
      lw      a5, ROW * ROW_BYTES + 8(s1)
    .endif
    vmsbc.vx v0, v4, a3
    .if \limbs > 1
      vmsbc.vxm v0, v8, a4, v0
    .endif
    .if \limbs > 2
      vmsbc.vxm v0, v12, a5, v0
    .endif
    vadc.vim v16, v16, 0, v0
    .set ROW, ROW + 1
  .endr
.endm

# Sets `lower` to all ones where `upper` is not zero.
.macro saturate lower, upper
    vmsne.vi v0, \upper, 0
    vmerge.vim \lower, \lower, -1, v0
.endm

    begin_kernel falcon_sampler
    la      a0, draws
    la      a1, samples
    la      a2, squares
    la      s1, thresholds
    li      s0, N
    li      ra, 4 * N
.Lstrips:
    set_vector_length t0, s0, 32, 32
    mv      t1, a0
    vmv.v.i v16, 0
.irp row, v4, v8, v12, v20
    vle32.v \row, (t1)
    add     t1, t1, ra
.endr
    .set ROW, 0
    count_thresholds THREE_LIMB_ROWS, 3
    saturate v8, v12
    count_thresholds TWO_LIMB_ROWS, 2
    saturate v4, v8
    count_thresholds ONE_LIMB_ROWS, 1

    vmul.vv v24, v16, v16
    vadd.vi v20, v20, -1                # 1 + count if the sign bit is set, and otherwise 1 + ~count
    vxor.vv v20, v20, v16
    vse32.v v24, (a2)
    vadd.vi v20, v20, 1
    vse32.v v20, (a1)
    pass_strip s0, 2, a0, a1, a2
    bnez    s0, .Lstrips
    end_kernel
