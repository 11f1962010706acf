.macro dot
    vsetvli t3, zero, e8, m1, tu, mu
    vmv.v.i v1, 0
    vmv.v.i v2, 0
.Lstrips:
    vsetvli t3, t2, e8, m1, tu, mu
    vle8.v  v3, (t0)
    vle8.v  v4, (t1)
    sub     t2, t2, t3
    add     t0, t0, t3
    add     t1, t1, t3
    vmacc.vv v1, v3, v4
    bnez    t2, .Lstrips
    vsetvli t3, zero, e8, m1, tu, mu
    vredsum.vs v1, v1, v2
    addi    a1, a1, N
    vmv.x.s t3, v1
    sb      t3, 0(a2)
.endm

    .include "matmul.s"
