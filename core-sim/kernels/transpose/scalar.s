# Transposes tiles of 4 by 4 elements through registers 16 to 31, so that both matrices are accessed along their rows.
#
#   a0, a1   the tile in the input and the output      a4, a5   the end of a band's whole tiles, and of the whole bands
#   a2, a3   their pitches                             t1       a row that an immediate does not reach

    .include "../include/common.s"
    .include "../include/elements.s"

.equ SIDE, 4
.equ INPUT_PITCH, N * ELEMENT_BYTES
.equ OUTPUT_PITCH, M * ELEMENT_BYTES

.macro access_row direction, row, length, tile, pitch, pitch_register, numbers:vararg
    .set IS_NEAR, \row * \pitch + SIDE * ELEMENT_BYTES <= LARGEST_IMMEDIATE
  .if IS_NEAR == 0 && (\row - 1) * \pitch + SIDE * ELEMENT_BYTES > LARGEST_IMMEDIATE
    add     t1, t1, \pitch_register
  .elseif IS_NEAR == 0 && \row == 1
    add     t1, \tile, \pitch_register
  .elseif IS_NEAR == 0
    add_constant t1, \tile, \row*\pitch
  .endif
    .set COLUMN, 0
  .irp number, \numbers
    .if COLUMN < \length && IS_NEAR
      access_scalar \direction, ELEMENT_BYTES, \number, \row*\pitch+COLUMN*ELEMENT_BYTES, \tile
    .elseif COLUMN < \length
      access_scalar \direction, ELEMENT_BYTES, \number, COLUMN*ELEMENT_BYTES, t1
    .endif
    .set COLUMN, COLUMN + 1
  .endr
.endm

.macro load_row row, numbers:vararg
  .if \row < TILE_ROWS
    access_row l, \row, TILE_COLUMNS, a0, INPUT_PITCH, a2, \numbers
  .endif
.endm

.macro store_column column, numbers:vararg
  .if \column < TILE_COLUMNS
    access_row s, \column, TILE_ROWS, a1, OUTPUT_PITCH, a3, \numbers
  .endif
.endm

.macro transpose_tile columns
    .set TILE_COLUMNS, \columns
    load_row 0, 16, 17, 18, 19
    load_row 1, 20, 21, 22, 23
    load_row 2, 24, 25, 26, 27
    load_row 3, 28, 29, 30, 31
    addi    a0, a0, TILE_COLUMNS * ELEMENT_BYTES
    store_column 0, 16, 20, 24, 28
    store_column 1, 17, 21, 25, 29
    store_column 2, 18, 22, 26, 30
    store_column 3, 19, 23, 27, 31
.endm

.macro transpose_band rows
    .set TILE_ROWS, \rows
    mv      a1, s0
  .if N >= SIDE
    add_constant a4, a0, N/SIDE*SIDE*ELEMENT_BYTES
.Ltiles\@:
    transpose_tile SIDE
    add     a1, a1, s1
    bne     a0, a4, .Ltiles\@
  .endif
  .if N % SIDE
    transpose_tile N%SIDE
  .endif
    addi    s0, s0, SIDE * ELEMENT_BYTES
    add_constant a0, a0, (SIDE-1)*INPUT_PITCH
.endm

    begin_kernel transpose
    la      a0, matrix
    la      s0, transposed              # the band's first tile in the output
    li      s1, SIDE * OUTPUT_PITCH
    li      a2, INPUT_PITCH
    li      a3, OUTPUT_PITCH
.if M >= SIDE
    add_constant a5, s0, M/SIDE*SIDE*ELEMENT_BYTES
.Lbands:
    transpose_band SIDE
    bne     s0, a5, .Lbands
.endif
.if M % SIDE
    transpose_band M%SIDE
.endif
    end_kernel
