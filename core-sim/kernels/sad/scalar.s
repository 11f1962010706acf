# Full-search motion estimation on the scalar core.
#
# Six candidates that lie side by side are scored together. They share each pixel of the block, and nearly all their
# own pixels, so a row of 8 takes 21 loads for 48 differences. The pixels of the previous frame pass through six
# registers in rotation. Differences are worked out two at a time, so that neighbouring instructions can pair.
#
#   s0 to s5         the six sums                     s6, s7    the block's corner in current and in previous
#   a0 to a5         the pixels of the six            s8        where the block's match goes
#   a6, a7           this pixel of the block, and the next
#   t0 to t3         differences                      s9, s10   the least SAD so far, and its candidate
#   t4, t5           the row in current and previous  s11       the first of the six, as an offset from s7
#   t6               the end of the block's rows      ra        the end of a row of whole groups, likewise

    .include "../include/common.s"
    .include "match.s"

.equ GROUP, 6
.equ GROUPED_SPAN, SPAN / GROUP * GROUP

    locals BLOCKS_LEFT, ROWS_LEFT

# sum += |pixel - other|, for the candidates `first` and `first` + 1, as far as they exist.
.macro add_differences first, pixel, sum0, other0, sum1, other1
  .if \first + 1 < CANDIDATES
    .ifdef HAS_ZBB
      maxu    t0, \pixel, \other0
      maxu    t1, \pixel, \other1
      minu    t2, \pixel, \other0
      minu    t3, \pixel, \other1
    .else
      sub     t0, \pixel, \other0
      sub     t1, \pixel, \other1
      srai    t2, t0, 31
      srai    t3, t1, 31
      xor     t0, t0, t2
      xor     t1, t1, t3
    .endif
    add     \sum0, \sum0, t0
    add     \sum1, \sum1, t1
    sub     \sum0, \sum0, t2
    sub     \sum1, \sum1, t3
  .elseif \first < CANDIDATES
    .ifdef HAS_ZBB
      maxu    t0, \pixel, \other0
      minu    t2, \pixel, \other0
    .else
      sub     t0, \pixel, \other0
      srai    t2, t0, 31
      xor     t0, t0, t2
    .endif
    add     \sum0, \sum0, t0
    sub     \sum0, \sum0, t2
  .endif
.endm

# Loads the pixel at `column` for the last candidate, which is not always the sixth.
.macro load_last_pixel column, registers:vararg
    .set CANDIDATE, 0
  .irp register, \registers
    .if CANDIDATE == CANDIDATES - 1
      lbu     \register, \column + CANDIDATE(t5)
    .endif
    .set CANDIDATE, CANDIDATE + 1
  .endr
.endm

# The rest of a row from COLUMN on. One column further, each candidate needs the pixel that its neighbour has now.
.macro compare_columns pixel, next_pixel, p0, p1, p2, p3, p4, p5
    add_differences 0, \pixel, s0, \p0, s1, \p1
  .if COLUMN + 1 < BLOCK
    lbu     \next_pixel, COLUMN + 1(t4)
  .endif
    add_differences 2, \pixel, s2, \p2, s3, \p3
  .if COLUMN + 1 < BLOCK
    load_last_pixel COLUMN+1, \p1, \p2, \p3, \p4, \p5, \p0
  .endif
    add_differences 4, \pixel, s4, \p4, s5, \p5
    .set COLUMN, COLUMN + 1
  .if COLUMN < BLOCK
    compare_columns \next_pixel, \pixel, \p1, \p2, \p3, \p4, \p5, \p0
  .endif
.endm

# Scores `count` candidates from s11 on, and moves s11 past them.
.macro score_group count
    .set CANDIDATES, \count
    mv      t4, s6
    add     t5, s7, s11
  .irp candidate, 0, 1, 2, 3, 4, 5
    .if \candidate < CANDIDATES
      li      s\candidate, 0
    .endif
  .endr

.Lrows\@:
    lbu     a6, 0(t4)
  .irp candidate, 0, 1, 2, 3, 4, 5
    .if \candidate < CANDIDATES
      lbu     a\candidate, \candidate(t5)
    .endif
  .endr
    .set COLUMN, 0
    compare_columns a6, a7, a0, a1, a2, a3, a4, a5
    add_constant t4, t4, CURRENT_PITCH
    add_constant t5, t5, PREVIOUS_PITCH
    bne     t4, t6, .Lrows\@

  .irp candidate, 0, 1, 2, 3, 4, 5
    .if \candidate < CANDIDATES
      bgeu    s\candidate, s9, 1f       # of equals, the first stays
      mv      s9, s\candidate
      addi    s10, s11, \candidate
1:
    .endif
  .endr
    addi    s11, s11, CANDIDATES
.endm

    begin_kernel sad
    la      s6, current
    la      s7, previous
    la      s8, matches
    li      t1, BLOCKS_DOWN
.Lblock_rows:
    spill   t1, ROWS_LEFT
    li      t1, BLOCKS_ACROSS
.Lblocks:
    spill   t1, BLOCKS_LEFT
    add_constant t6, s6, BLOCK*CURRENT_PITCH
    li      s9, -1
    li      s11, 0

.Lcandidate_rows:
  .if GROUPED_SPAN
    addi    ra, s11, GROUPED_SPAN
.Lgroups:
    score_group GROUP
    bne     s11, ra, .Lgroups
  .endif
    score_group SPAN%GROUP              # SPAN is odd, so some are always left
    add_constant s11, s11, PREVIOUS_PITCH-SPAN
    li      t0, SPAN * PREVIOUS_PITCH
    bne     s11, t0, .Lcandidate_rows

    store_match s8, s9, s10, PREVIOUS_PITCH
    reload  t1, BLOCKS_LEFT
    addi    s8, s8, MATCH_BYTES
    addi    s6, s6, BLOCK
    addi    s7, s7, BLOCK
    addi    t1, t1, -1
    bnez    t1, .Lblocks

    reload  t1, ROWS_LEFT
    add_constant s6, s6, (BLOCK-1)*CURRENT_PITCH
    add_constant s7, s7, BLOCK*PREVIOUS_PITCH-CURRENT_PITCH
    addi    t1, t1, -1
    bnez    t1, .Lblock_rows
    end_kernel
