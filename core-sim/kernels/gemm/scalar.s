# matrix_c = matrix_a times matrix_b. Other kernels multiply matrices too, so the method is in multiply-scalar.s.

    .include "../include/common.s"
    .include "../include/elements.s"
    .include "../include/multiply-scalar.s"

    begin_kernel gemm
    la      a0, matrix_a
    la      a1, matrix_b
    la      a2, matrix_c
    multiply_matrices M, N, K, N*ELEMENT_BYTES, N*SUM_BYTES
    end_kernel
