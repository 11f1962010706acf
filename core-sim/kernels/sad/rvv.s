# Full-search motion estimation on the vector unit.
#
# The vector runs across all of a block's candidates, 289 of them at a range of 8, rather than along a row of 8 pixels.
# Each pixel of the block is then one scalar against one vector, and only the choice of the best needs a reduction.
#
# For that, the pixels which the candidates hold at one place of the block must lie side by side. So for each column
# of a block, the band of the previous frame that it can meet, SPAN pixels wide, is copied out with no gaps between its
# rows. The vector for any row of that column then starts at that row of the band. Blocks are taken from top to bottom,
# since those above one another share their bands.
#
#   v8     the sums, of 16 bits                s0, s1   the column of blocks in current and in previous
#   v16    the candidates' pixels              s2       the match of its top block
#   v20    the greater of two pixels           s3, s4   the block in current and in the first band
#   v24    the lesser                          s5       the block's match
#   v28    their difference                    s6, s7   columns of blocks left, and blocks left in this one
#   a0     candidates done                     s8, s9   the least SAD so far, and its candidate
#   a1     candidates in this strip            s10, s11 the constants BAND_BYTES and 1

    .include "../include/common.s"
    .include "match.s"

.equ CANDIDATES, SPAN * SPAN
.equ BAND_ROWS, BLOCKS_DOWN * BLOCK + 2 * RANGE
.equ BAND_BYTES, BAND_ROWS * SPAN

    scratch scratch_bands, BLOCK*BAND_BYTES+SPAN   # with a spare row, which the last load of a block reads ahead into

# Copies the bands of the column of blocks at s1.
.macro copy_bands
    li      a0, 0
    li      a6, PREVIOUS_PITCH
.Lcopy_strips:
    li      t0, SPAN
    sub     t0, t0, a0
    vsetvli a1, t0, e8, m4, ta, ma
    la      a3, scratch_bands
    add     a2, s1, a0
    add     a3, a3, a0
    add_constant a4, a3, BAND_BYTES
.Lcopy_rows:
    vle8.v  v0, (a2)
    mv      t1, a3
    .set COLUMN, 1
  .rept BLOCK / 2
    copy_piece v0, v4
    copy_piece v4, v0
  .endr
  .if BLOCK % 2
    copy_piece v0, v4
  .endif
    addi    a3, a3, SPAN
    add     a2, a2, a6
    bne     a3, a4, .Lcopy_rows
    add     a0, a0, a1
    li      t0, SPAN
    bne     a0, t0, .Lcopy_strips
.endm

# Stores a piece of a row in one band, while the piece for the next band is loaded.
.macro copy_piece piece, next_piece
  .if COLUMN < BLOCK
    addi    t2, a2, COLUMN
    vle8.v  \next_piece, (t2)
  .endif
    vse8.v  \piece, (t1)
  .if COLUMN < BLOCK
    add     t1, t1, s10
  .endif
    .set COLUMN, COLUMN + 1
.endm

# Adds one row of the block, at a2, to the sums. v16 and t1 already hold the operands for its first pixel.
.macro compare_row
    .set COLUMN, 1
  .rept BLOCK
    vmaxu.vx v20, v16, t1
    .if COLUMN < BLOCK
      add     a3, a3, s10
    .else
      add     a3, a3, a5
    .endif
    vminu.vx v24, v16, t1
    .if COLUMN < BLOCK
      lbu     t1, COLUMN(a2)
    .else
      add     a2, a2, a6
    .endif
    vsub.vv v28, v20, v24
    vle8.v  v16, (a3)
    vwmaccu.vx v8, s11, v28             # times 1: this gives the addition to the multiplier, which is otherwise idle
    .set COLUMN, COLUMN + 1
  .endr
.endm

# Scores the next strip of candidates, and keeps its best if that beats the best so far.
.macro score_strip
    li      t0, CANDIDATES
    sub     t0, t0, a0
    set_vector_length a1, t0, 16, 16
    vmv.v.i v8, 0
    set_vector_length zero, zero, 8, 16
    add     a3, s4, a0
    mv      a2, s3
    vle8.v  v16, (a3)
.Lrows:
    lbu     t1, 0(a2)
    compare_row
    bne     a2, a4, .Lrows

    set_vector_length zero, zero, 16, 16
    vredminu.vs v1, v8, v8
    vmv.x.s t1, v1
    and     t1, t1, a7                  # the move extends the sign
    bgeu    t1, s8, .Lscored            # of equals, the first stays
    vmseq.vx v0, v8, t1
    mv      s8, t1
    vfirst.m s9, v0
    add     s9, s9, a0
.Lscored:
    add     a0, a0, a1
.endm

    begin_kernel sad
    la      s0, current
    la      s1, previous
    la      s2, matches
    li      s6, BLOCKS_ACROSS
    li      s10, BAND_BYTES
    li      s11, 1
    li      a7, 0xffff
.Lblock_columns:
    copy_bands
    li      a5, SPAN - (BLOCK - 1) * BAND_BYTES     # from a row of the last band to the next row of the first
    li      a6, CURRENT_PITCH
    mv      s3, s0
    la      s4, scratch_bands
    mv      s5, s2
    li      s7, BLOCKS_DOWN

.Lblocks:
    add_constant a4, s3, BLOCK*CURRENT_PITCH
    li      s8, -1
    li      a0, 0
.Lstrips:
    score_strip
    li      t0, CANDIDATES
    bne     a0, t0, .Lstrips

    store_match s5, s8, s9, SPAN
    mv      s3, a4
    add_constant s4, s4, BLOCK*SPAN
    add_constant s5, s5, BLOCKS_ACROSS*MATCH_BYTES
    addi    s7, s7, -1
    bnez    s7, .Lblocks

    addi    s0, s0, BLOCK
    addi    s1, s1, BLOCK
    addi    s2, s2, MATCH_BYTES
    addi    s6, s6, -1
    bnez    s6, .Lblock_columns
    end_kernel
