# matrix_c = matrix_a times matrix_b. Other kernels multiply matrices too, so the method is in multiply-rvv.s.

    .include "../include/common.s"
    .include "../include/elements.s"
    .include "../include/multiply-rvv.s"
    .include "matrices.s"

# From bfloat16 at a0 to float32 at a1.
.macro widen_elements count
    li      a2, \count
.Lstrips\@:
    vsetvli t0, a2, e32, m8, ta, ma
    vle16.v v0, (a0)
    vzext.vf2 v8, v0
    vsll.vi v8, v8, 16
    vse32.v v8, (a1)
    pass_strip a2, 1, a0, a1
    add     a1, a1, t0
    bnez    a2, .Lstrips\@
.endm

    begin_kernel gemm
    point_to_matrices
    multiply_matrices M, N, K, N*ELEMENT_BYTES, N*SUM_BYTES
    end_kernel
