# im2col: copies the image at a3 to a matrix at a1, which has a row for each channel and tap of a filter, and a column
# for each of `height` by `width` outputs. It leaves a1 past that matrix. The variant brings `copy_elements`.
.macro unfold channels, side, height, width, pitch, plane
    li      s0, \channels
.Lchannels\@:
    li      s1, \side
.Ltap_rows\@:
    li      a4, \side
.Ltaps\@:
    mv      a0, a3
    li      ra, \height
.Lrows\@:
    addi    ra, ra, -1
    copy_elements \width
    add_constant a0, a0, (\pitch)-(\width)*ELEMENT_BYTES
    bnez    ra, .Lrows\@
    addi    a4, a4, -1
    addi    a3, a3, ELEMENT_BYTES
    bnez    a4, .Ltaps\@
    addi    s1, s1, -1
    add_constant a3, a3, (\pitch)-(\side)*ELEMENT_BYTES
    bnez    s1, .Ltap_rows\@
    addi    s0, s0, -1
    add_constant a3, a3, (\plane)-(\side)*(\pitch)
    bnez    s0, .Lchannels\@
.endm
