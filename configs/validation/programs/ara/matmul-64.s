.equ N, 64
    .include "matmul.s"
