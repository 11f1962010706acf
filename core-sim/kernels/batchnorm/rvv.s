# Batch normalisation. A multiply-add takes only one scalar, so the offset is spread over v8 once for each channel.

    .include "../include/common.s"
    .include "../include/elements.s"
    .include "channels.s"

.macro normalise_channel
    li      a3, N
    next_strip a3
    vfmv.v.f v8, f1
.Lstrips:
    next_strip a3
    load_elements v0, a0
    vfmadd.vf v0, f0, v8
    store_elements v0, a1
    pass_strip a3, ELEMENT_SHIFT, a0, a1
    bnez    a3, .Lstrips
.endm

    begin_kernel batchnorm
    normalise_channels
    end_kernel
