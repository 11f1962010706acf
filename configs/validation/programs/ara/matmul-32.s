.equ N, 32
    .include "matmul.s"
