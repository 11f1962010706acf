# distance(a0, a1, a2 words) with the instruction that hamming.yaml defines.

    .include "main.s"

distance:
    li      a3, 0
1:  lw      t0, 0(a0)
    addi    a0, a0, 4
    lw      t1, 0(a1)
    addi    a1, a1, 4
    addi    a2, a2, -1
    hamming a3, t0, t1
    bnez    a2, 1b
    mv      a0, a3
    ret
