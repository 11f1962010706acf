# distance(a0, a1, a2 words) with standard instructions, which count bits in pairs, nibbles and bytes.

    .include "main.s"

distance:
    li      a3, 0
    li      a4, 0x55555555
    li      a5, 0x33333333
    li      a6, 0x0f0f0f0f
    li      a7, 0x01010101
1:  lw      t0, 0(a0)
    addi    a0, a0, 4
    lw      t1, 0(a1)
    addi    a1, a1, 4
    addi    a2, a2, -1
    xor     t0, t0, t1
    srli    t1, t0, 1
    and     t1, t1, a4
    sub     t0, t0, t1
    srli    t1, t0, 2
    and     t0, t0, a5
    and     t1, t1, a5
    add     t0, t0, t1
    srli    t1, t0, 4
    add     t0, t0, t1
    and     t0, t0, a6
    mul     t0, t0, a7
    srli    t0, t0, 24
    add     a3, a3, t0
    bnez    a2, 1b
    mv      a0, a3
    ret
