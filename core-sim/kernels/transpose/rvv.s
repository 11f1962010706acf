# Loads a strip of several rows into v8 to v15. One strided segment store then writes each of its columns as a piece
# of a row of the output.
#
#   a0, a1   the strip in the input and the output     a4       columns left
#   a2, a3   their pitches                             s0, a5   the band in the output, and past the whole bands

    .include "../include/common.s"
    .include "../include/elements.s"

.equ BAND, 8 / LMUL

.macro transpose_band rows
    mv      a1, s0
    li      a4, N
.Lstrips\@:
    next_strip a4
    mv      t1, a0
    mul     t2, t0, a3
  .irp register, 8, 9, 10, 11, 12, 13, 14, 15
    .if \register % LMUL == 0 && (\register - 8) / LMUL < \rows
      load_elements v\register, t1
      add     t1, t1, a2
    .endif
  .endr
  .if \rows == 1
    access_vector vsse, ELEMENT_BYTES, v8, (a1), a3
  .endif
  .irp fields, 2, 3, 4, 5, 6, 7, 8
    .if \fields == \rows
      access_vector vssseg\fields\()e, ELEMENT_BYTES, v8, (a1), a3
    .endif
  .endr
    add     a1, a1, t2
    pass_strip a4, ELEMENT_SHIFT, a0
    bnez    a4, .Lstrips\@
    addi    s0, s0, BAND * ELEMENT_BYTES
    add_constant a0, a0, (BAND-1)*N*ELEMENT_BYTES
.endm

    begin_kernel transpose
    la      a0, matrix
    la      s0, transposed
    li      a2, N * ELEMENT_BYTES
    li      a3, M * ELEMENT_BYTES
.if M >= BAND
    add_constant a5, s0, M/BAND*BAND*ELEMENT_BYTES
.Lbands:
    transpose_band BAND
    bne     s0, a5, .Lbands
.endif
.if M % BAND
    transpose_band (M%BAND)
.endif
    end_kernel
