# Full-search motion estimation with `sad`, which compares four pixels at once.
#
# The core has no misaligned loads, so each row of blocks first spreads its band of the previous frame out: a word for
# every pixel, with the three to its right. Those words, and the block's, are stored column by column. Nine candidates
# that lie one above another are then scored together, so a word of the band is loaded once for up to eight `sad`.
#
#   s0 to s8   the nine sums                     s9, s10   the least SAD so far, and its candidate
#   a0 to a7   eight rows of the block           s11       the first of the nine, as row * SPAN + column
#   t1, t2     this word of the band, the next   t6        its corner in the band
#   t3, t4     point into the band and block     t5        keeps the pixels of a block's last, partial word
#   ra         the end of a column's whole groups

    .include "../../kernels/include/common.s"
    .include "../../kernels/sad/match.s"

.equ GROUP, 9
.equ ROWS_HELD, 8
.equ WORDS, (BLOCK + 3) / 4
.equ BAND_ROWS, BLOCK + SPAN - 1
.equ COLUMN_BYTES, 4 * BAND_ROWS
.equ SPREAD_UNROLL, 3

    scratch scratch_band, PREVIOUS_PITCH*COLUMN_BYTES
    scratch scratch_block, 4*WORDS*BLOCK
    locals CURRENT_BLOCK, PREVIOUS_BAND, MATCH, BLOCKS_LEFT, ROWS_LEFT

# Spreads `count` pixels, leftward from a2 to a3. a4 is the word of the pixel to their right.
.macro spread_pixels count
  .irp pixel, 1, 2, 3
    .if \pixel <= \count
      lbu     t\pixel, -\pixel(a2)
    .endif
  .endr
    addi    a2, a2, -\count
  .irp pixel, 1, 2, 3
    .if \pixel <= \count
      slli    a4, a4, 8
      or      a4, a4, t\pixel
      sw      a4, -\pixel * COLUMN_BYTES(a3)
    .endif
  .endr
    addi    a3, a3, -\count * COLUMN_BYTES
.endm

.macro spread_band
    reload  a0, PREVIOUS_BAND
    la      a1, scratch_band + PREVIOUS_PITCH * COLUMN_BYTES
    addi    a5, a1, COLUMN_BYTES
.Lrows\@:
    add_constant a2, a0, PREVIOUS_PITCH
    mv      a3, a1
  .if PREVIOUS_PITCH % SPREAD_UNROLL
    spread_pixels (PREVIOUS_PITCH%SPREAD_UNROLL)
  .endif
  .if PREVIOUS_PITCH >= SPREAD_UNROLL
.Lpixels\@:
    spread_pixels SPREAD_UNROLL
    bne     a2, a0, .Lpixels\@
  .endif
    addi    a1, a1, 4
    add_constant a0, a0, PREVIOUS_PITCH
    bne     a1, a5, .Lrows\@
.endm

# Copies the block at a0 to t4, in columns of words. Pixels that fill out the last word are zero.
.macro pack_block
    mv      a1, t4
    addi    a2, t4, 4 * BLOCK
.Lrows\@:
    .set COLUMN, 0
  .if BLOCK % 4
    sw      zero, 4 * BLOCK * (WORDS - 1)(a1)
    .rept BLOCK
      lbu     t1, COLUMN(a0)
      sb      t1, COLUMN / 4 * 4 * BLOCK + COLUMN % 4(a1)
      .set COLUMN, COLUMN + 1
    .endr
  .else
    .rept WORDS
      lw      t1, COLUMN(a0)
      sw      t1, COLUMN * BLOCK(a1)
      .set COLUMN, COLUMN + 4
    .endr
  .endif
    addi    a1, a1, 4
    add_constant a0, a0, CURRENT_PITCH
    bne     a1, a2, .Lrows\@
.endm

.macro load_block_row row
  .irp held, 0, 1, 2, 3, 4, 5, 6, 7
    .if \held == \row && \held < ROWS
      lw      a\held, 4 * (WORD * BLOCK + TOP + \held)(t4)
    .endif
  .endr
.endm

.macro compare_row candidate, word
  .if \candidate < CANDIDATES && LINE >= \candidate && LINE - \candidate < ROWS
    .irp held, 0, 1, 2, 3, 4, 5, 6, 7
      .if \held == LINE - \candidate && \held + TOP + WORD == 0
        sad     s\candidate, a\held, \word, zero
      .elseif \held == LINE - \candidate
        sad     s\candidate, a\held, \word, s\candidate
      .endif
    .endr
  .endif
.endm

# The band's words from LINE down. Each meets one row of the block for every candidate that covers it.
.macro compare_lines word, next_word
  .if LINE + 1 < ROWS + CANDIDATES - 1
    lw      \next_word, 4 * (TOP + LINE + 1)(t3)
  .endif
  .if WORD == BLOCK / 4
    and     \word, \word, t5
  .endif
    compare_row 0, \word
    load_block_row LINE+1
  .irp candidate, 1, 2, 3, 4, 5, 6, 7, 8
    compare_row \candidate, \word
  .endr
    .set LINE, LINE + 1
  .if LINE < ROWS + CANDIDATES - 1
    compare_lines \next_word, \word
  .endif
.endm

# Scores `count` candidates from s11 down, and moves s11 and t6 past them.
.macro score_group count
    .set CANDIDATES, \count
    .set WORD, 0
  .rept WORDS
    add_constant t3, t6, 4*WORD*COLUMN_BYTES
    .set TOP, 0
    .rept (BLOCK + ROWS_HELD - 1) / ROWS_HELD
      set_least ROWS, BLOCK-TOP, ROWS_HELD
      .set LINE, 0
      lw      t1, 4 * TOP(t3)
      load_block_row 0
      compare_lines t1, t2
      .set TOP, TOP + ROWS_HELD
    .endr
    .set WORD, WORD + 1
  .endr

  .irp candidate, 0, 1, 2, 3, 4, 5, 6, 7, 8
    .if \candidate < CANDIDATES
      bltu    s9, s\candidate, 2f
      addi    t0, s11, \candidate * SPAN
      bne     s9, s\candidate, 1f
      bltu    s10, t0, 2f               # of equals, the first in reading order stays
1:    mv      s9, s\candidate
      mv      s10, t0
2:
    .endif
  .endr
    addi    t6, t6, 4 * CANDIDATES
    addi    s11, s11, CANDIDATES * SPAN
.endm

    begin_kernel sad
    la      a0, current
    la      a1, previous
    la      a2, matches
    spill   a0, CURRENT_BLOCK
    spill   a1, PREVIOUS_BAND
    spill   a2, MATCH
    la      t4, scratch_block
    li      t5, (1 << (8 * (BLOCK % 4))) - 1
    li      t1, BLOCKS_DOWN
.Lblock_rows:
    spill   t1, ROWS_LEFT
    spread_band
    la      t6, scratch_band
    li      t1, BLOCKS_ACROSS
.Lblocks:
    spill   t1, BLOCKS_LEFT
    reload  a0, CURRENT_BLOCK
    addi    t1, a0, BLOCK
    spill   t1, CURRENT_BLOCK
    pack_block
    li      s9, -1
    li      s11, 0

.Lcandidate_columns:
.if SPAN >= GROUP
    addi    ra, t6, 4 * (SPAN / GROUP * GROUP)
.Lgroups:
    score_group GROUP
    bne     t6, ra, .Lgroups
.endif
.if SPAN % GROUP
    score_group SPAN%GROUP
.endif
    addi    t6, t6, COLUMN_BYTES - 4 * SPAN
    add_constant s11, s11, 1-SPAN*SPAN
    li      t0, SPAN
    bne     s11, t0, .Lcandidate_columns

    reload  a0, MATCH
    store_match a0, s9, s10, SPAN
    addi    a0, a0, MATCH_BYTES
    spill   a0, MATCH
    reload  t1, BLOCKS_LEFT
    add_constant t6, t6, (BLOCK-SPAN)*COLUMN_BYTES
    addi    t1, t1, -1
    bnez    t1, .Lblocks

    reload  a0, CURRENT_BLOCK
    reload  a1, PREVIOUS_BAND
    reload  t1, ROWS_LEFT
    add_constant a0, a0, (BLOCK-1)*CURRENT_PITCH
    add_constant a1, a1, BLOCK*PREVIOUS_PITCH
    spill   a0, CURRENT_BLOCK
    spill   a1, PREVIOUS_BAND
    addi    t1, t1, -1
    bnez    t1, .Lblock_rows
    end_kernel
