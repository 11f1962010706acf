.equ N, 16
    .include "matmul.s"
