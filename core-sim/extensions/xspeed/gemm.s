# Matrix multiplication on the tensor arrays: A is the weights, and B one line of an image with K channels.

    .include "../../kernels/include/common.s"
    .include "../../kernels/include/elements.s"

.equ OUT_CHANNELS, M
.equ IN_CHANNELS, K
.equ WIDTH, N
.equ HEIGHT, 1
.equ FILTER, 1

    .include "tiles.s"

    begin_kernel gemm
    convolve matrix_a, matrix_b, matrix_c
    end_kernel
