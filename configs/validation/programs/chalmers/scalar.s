.macro dot
    add     t2, t0, t2
    lbu     t5, 0(a2)
.Lterms:
    lbu     t3, 0(t0)
    lbu     t4, 0(t1)
    addi    t0, t0, 1
    mul     t3, t3, t4
    addi    t1, t1, 1
    add     t5, t5, t3
    sb      t5, 0(a2)
    bne     t0, t2, .Lterms
    addi    a1, a1, N
.endm

    .include "matmul.s"
