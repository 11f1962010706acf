# The products of two arrays of 512 words. Each array has a bank to itself.

.macro take_buffers
    la      a0, left
    la      a1, right
    la      a2, products
    li      t3, 512
.endm

# A fence stands for taking the lock of one buffer.
.macro lock_buffers
    fence
    fence
    fence
.endm

_start:
    take_buffers
    call    scalar
    take_buffers
    call    vector
    li      a0, 0
    li      a7, 93
    ecall

scalar:
    lock_buffers
1:  lw      t0, 0(a0)
    lw      t1, 0(a1)
    mul     t2, t0, t1
    sw      t2, 0(a2)
    addi    a0, a0, 4
    addi    a1, a1, 4
    addi    a2, a2, 4
    addi    t3, t3, -1
    bnez    t3, 1b
    ret

# A pass stores one product, makes the next, and loads the operands of the one after.
vector:
    lock_buffers
    vsetivli zero, 8, e32, m1, ta, ma
    vle32.v v1, (a0)
    vle32.v v2, (a1)
    addi    a0, a0, 32
    addi    a1, a1, 32
    vmul.vv v3, v1, v2
    vle32.v v1, (a0)
    vle32.v v2, (a1)
    li      t3, 512 / 8 - 2
1:  addi    a0, a0, 32
    addi    a1, a1, 32
    vse32.v v3, (a2)
    vmul.vv v3, v1, v2
    vle32.v v1, (a0)
    vle32.v v2, (a1)
    addi    a2, a2, 32
    addi    t3, t3, -1
    bnez    t3, 1b
    vse32.v v3, (a2)
    vmul.vv v3, v1, v2
    addi    a2, a2, 32
    vse32.v v3, (a2)
    ret

    .bss
    .balign 8192
left:     .zero 8192
right:    .zero 8192
products: .zero 2048
