# CRC-32 without a carry-less multiply. The words of the message are dealt out to BRAIDS remainders in turn. Each
# remainder moves on by a whole round through four gathers from tables, and takes in its next word. At the end, the first
# half of the remainders is folded onto the second in the same way, until one is left.

    .include "../include/common.s"
    .include "bytes.s"

.equ WORDS, N / 4

# A first round that is short starts with remainders of zero, which add nothing.
.equ LATER_ROUNDS, (WORDS - 1) / BRAIDS
.equ FIRST_WORDS, WORDS - LATER_ROUNDS * BRAIDS

    scratch scratch_remainders, 4*BRAIDS

# `result` = what byte `index` of v0 becomes, by the table at `table`.
.macro look_up result, index, table
  .if \index == 0
    vsll.vi \result, v0, 2
  .else
    vsrl.vi \result, v0, 8 * \index - 2
  .endif
    vand.vx \result, \result, s1
    vluxei32.v \result, (\table), \result
.endm

# Takes `rounds` rounds of a2 words, from a0, into the first a2 remainders, by the four tables at s2.
.macro fold rounds
    addi    s3, s2, TABLE_BYTES
    addi    s4, s3, TABLE_BYTES
    addi    s5, s4, TABLE_BYTES
    la      a1, scratch_remainders
    mv      a3, a2
    slli    a4, a2, 2
.Lstrips\@:
    set_vector_length t0, a3, 32, 32
    vle32.v v0, (a1)
    mv      t1, a0
    li      t2, \rounds
.Lrounds\@:
    look_up v8, 0, s2
    look_up v16, 1, s3
    look_up v24, 2, s4
    look_up v0, 3, s5
    vxor.vv v8, v8, v16
    vle32.v v16, (t1)
    vxor.vv v8, v8, v24
    vxor.vv v0, v0, v8
    vxor.vv v0, v0, v16
    addi    t2, t2, -1
    add     t1, t1, a4
    bnez    t2, .Lrounds\@
    vse32.v v0, (a1)
    pass_strip a3, 2, a0, a1
    bnez    a3, .Lstrips\@
.endm

# Writes `count` remainders at a1, which are words from a0 if `loads`, and otherwise zero.
.macro start_remainders count, loads
    li      a3, \count
.Lstrips\@:
    set_vector_length t0, a3, 32, 32
  .if \loads
    vle32.v v0, (a0)
    vse32.v v0, (a1)
    pass_strip a3, 2, a0, a1
  .else
    vmv.v.i v0, 0
    vse32.v v0, (a1)
    pass_strip a3, 2, a1
  .endif
    bnez    a3, .Lstrips\@
.endm

    begin_kernel crc32
    la      s0, slices
.if WORDS
    la      a0, message
    la      a1, scratch_remainders
  .if FIRST_WORDS < BRAIDS
    start_remainders BRAIDS-FIRST_WORDS, 0
  .endif
    lw      t1, 0(a0)
    mv      t2, a1
    start_remainders FIRST_WORDS, 1
    not     t1, t1                      # a CRC starts from all ones
    sw      t1, 0(t2)

    li      s1, 0x3fc
    la      s2, folds
    li      a2, BRAIDS
  .if LATER_ROUNDS
    fold    LATER_ROUNDS
  .endif
  .if BRAIDS > 1
    li      s6, 1
.Lhalves:
    srli    a2, a2, 1
    add_constant s2, s2, 4*TABLE_BYTES
    la      a1, scratch_remainders
    add_scaled a0, a1, a2, 2
    fold    1
    bne     a2, s6, .Lhalves
  .endif
    lw      a1, scratch_remainders
  .rept 4
    advance_byte
  .endr
.else
    li      a1, -1
.endif
    la      a0, message + 4 * WORDS
    finish_checksum N%4
    end_kernel
