# A convolution layer on the scalar core, in tiles of 4 channels by 4 pixels; layer.s gives the methods.

    .include "../include/common.s"
    .include "../include/elements.s"
    .include "../include/stream.s"
    .include "../include/multiply-scalar.s"
    .include "../include/unfold.s"
    .include "layer.s"
