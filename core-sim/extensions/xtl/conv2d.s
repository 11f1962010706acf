# A convolution layer whose image is unfolded by the tensor engines and multiplied by RVV code. The direct method would
# give the engines nothing to do, so it unfolds too, one row of the output at a time.

    .include "../../kernels/include/common.s"
    .include "../../kernels/include/elements.s"
    .include "../../kernels/include/multiply-rvv.s"
    .include "slices.s"

.ifndef METHOD_IM2COL
    .equ METHOD_IM2COL, 1
.endif

# A row goes in pieces of one length that fit a register. The last may overlap the one before.
.equ ROW_BYTES, WIDTH * ELEMENT_BYTES
.equ PIECES, (ROW_BYTES + 1023) / 1024
.equ PIECE_BYTES, (ROW_BYTES + PIECES - 1) / PIECES

# Loads a piece of line s1 of the band from a0, and stores it for each row of the filter that sees that line.
# a7 is its place for the first such row, and a5 the bytes from there to the next.
.macro copy_piece offset, side
    add_constant t1, a0, \offset
    tl.load tl1, 0(t1)
    add_constant t1, a7, \offset
    .set TAP_ROW, 0
  .rept \side
    addi    t2, s1, -TAP_ROW
    bgeu    t2, ra, 1f
    tl.store tl1, 0(t1)
1:  add     t1, t1, a5
    .set TAP_ROW, TAP_ROW + 1
  .endr
.endm

# As in unfold.s. An image's pitch is no multiple of a row of the output, so each load has only one slice.
.macro unfold channels, side, height, width, pitch, plane
    set_slices 1, PIECE_BYTES, 0, 0
    li      a5, (\side * \height - 1) * ROW_BYTES
    li      a6, \height + \side - 1
    li      ra, \height
    li      s0, \channels
.Lchannels\@:
    li      a4, \side
.Ltaps\@:
    mv      a0, a3
    mv      a7, a1
    li      s1, 0
.Llines\@:
    .set PIECE, 0
  .rept PIECES - 1
    copy_piece PIECE*PIECE_BYTES, \side
    .set PIECE, PIECE + 1
  .endr
    copy_piece ROW_BYTES-PIECE_BYTES, \side
    addi    s1, s1, 1
    add_constant a0, a0, \pitch
    add_constant a7, a7, ROW_BYTES
    bne     s1, a6, .Llines\@
    addi    a4, a4, -1
    addi    a3, a3, ELEMENT_BYTES
    add_constant a1, a1, \height*ROW_BYTES
    bnez    a4, .Ltaps\@
    addi    s0, s0, -1
    add_constant a3, a3, (\plane)-(\side)*ELEMENT_BYTES
    add_constant a1, a1, (\side-1)*\side*\height*ROW_BYTES
    bnez    s0, .Lchannels\@
.endm

    .include "../../kernels/conv2d/layer.s"
