# An FIR filter, with vectors along the outputs: each tap loads the samples one further on, and adds their product with
# its coefficient. That is the coefficients, as one row, times a matrix whose rows lie one element apart.

    .include "../include/common.s"
    .include "../include/elements.s"
    .include "../include/multiply-rvv.s"

    begin_kernel fir
    la      a0, coefficients
    la      a1, samples
    la      a2, output
    multiply_matrices 1, N, TAPS, ELEMENT_BYTES, 0
    end_kernel
