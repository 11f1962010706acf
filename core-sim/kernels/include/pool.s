# Max pooling from a0 to a1, with outputs of `height` by `width`. The variant brings `pool_row`, which moves a0 on by a
# stride, and a1 by an element, for each output.
.macro max_pool channels, height, width, window, stride
    .set POOL_WINDOW, \window
    .set POOL_STEP, (\stride) * ELEMENT_BYTES
    .set POOL_PITCH, ((\width) - 1) * POOL_STEP + POOL_WINDOW * ELEMENT_BYTES
    li      s0, \channels
.Lchannels\@:
    li      s1, \height
.Lrows\@:
    addi    s1, s1, -1
    pool_row \width
    add_constant a0, a0, (\stride)*POOL_PITCH-(\width)*POOL_STEP
    bnez    s1, .Lrows\@
    addi    s0, s0, -1
    add_constant a0, a0, (POOL_WINDOW-(\stride))*POOL_PITCH
    bnez    s0, .Lchannels\@
.endm
