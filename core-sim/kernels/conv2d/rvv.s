# A convolution layer with vectors along the pixels, for several channels at once; layer.s gives the methods.

    .include "../include/common.s"
    .include "../include/elements.s"
    .include "../include/copy-rvv.s"
    .include "../include/multiply-rvv.s"
    .include "../include/unfold.s"
    .include "layer.s"
