# Points a0, a1 and a2 to A, B and C. A factor is used many times, so bfloat16 is widened once, by the variant's
# `widen_elements`, and then multiplied as float32.
.macro point_to_matrices
  .ifdef TYPE_BFLOAT16
    scratch scratch_a, M*K*ELEMENT_BYTES
    scratch scratch_b, K*N*ELEMENT_BYTES
    la      a0, matrix_a
    la      a1, scratch_a
    widen_elements M*K
    la      a0, matrix_b
    la      a1, scratch_b
    widen_elements K*N
    la      a0, scratch_a
    la      a1, scratch_b
  .else
    la      a0, matrix_a
    la      a1, matrix_b
  .endif
    la      a2, matrix_c
.endm
