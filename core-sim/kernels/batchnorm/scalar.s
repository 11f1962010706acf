# Batch normalisation: one fused multiply-add for each element.

    .include "../include/common.s"
    .include "../include/elements.s"
    .include "../include/stream.s"
    .include "channels.s"

.macro normalise index, x, unused
    float_op fmadd, f\x, f\x, f0, f1
.endm

.macro normalise_channel
    stream  N, ELEMENT_BYTES, ELEMENT_BYTES, 0, load_one, normalise, store_one
.endm

    begin_kernel batchnorm
    normalise_channels
    end_kernel
