# matrix_c = matrix_a times matrix_b. Other kernels multiply matrices too, so the method is in multiply-scalar.s.

    .include "../include/common.s"
    .include "../include/elements.s"
    .include "../include/multiply-scalar.s"
    .include "matrices.s"

.equ WIDENED_TOGETHER, 8

# From bfloat16 at a0 to float32 at a1. A word holds two. It may read, but never writes, past the end.
.macro widen_elements count
    lui     a3, 0xffff0
  .if (\count) >= WIDENED_TOGETHER
    add_constant a2, a0, (\count)/WIDENED_TOGETHER*WIDENED_TOGETHER*2
.Lwiden\@:
    widen_words WIDENED_TOGETHER
    addi    a0, a0, 2 * WIDENED_TOGETHER
    addi    a1, a1, 4 * WIDENED_TOGETHER
    bne     a0, a2, .Lwiden\@
  .endif
    widen_words (\count)%WIDENED_TOGETHER
.endm

.macro widen_words count
  .irp word, 0, 1, 2, 3
    .if 2 * \word < \count
      lw      t\word, 4*\word(a0)
    .endif
  .endr
  .irp word, 0, 1, 2, 3
    .if 2 * \word < \count
      slli    s\word, t\word, 16
      and     t\word, t\word, a3
      sw      s\word, 8*\word(a1)
    .endif
    .if 2 * \word + 1 < \count
      sw      t\word, 8*\word+4(a1)
    .endif
  .endr
.endm

    begin_kernel gemm
    point_to_matrices
    multiply_matrices M, N, K, N*ELEMENT_BYTES, N*SUM_BYTES
    end_kernel
