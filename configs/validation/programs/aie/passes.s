# Three passes of a body that takes 9 cycles: a load (5), a multiply (3) and one more instruction (1).

_start:
    la      a0, inputs
    la      a1, outputs
    call    every_cycle
    call    every_second
    call    serial
    li      a0, 0
    li      a7, 93
    ecall

# Each pass finds the address for the next, so they cannot overlap.
serial:
    li      t3, 1
  .rept 3
    lw      t0, 0(a0)
    mul     t0, t0, t3
    mv      a0, t0
  .endr
    ret

# A second scalar instruction in each pass needs the one scalar slot too.
every_second:
    lw      t0, 0(a0)
    lw      t1, 4(a0)
    lw      t2, 8(a0)
    mul     t0, t0, t0
    addi    t4, t4, 1
    mul     t1, t1, t1
    addi    t4, t4, 1
    sw      t0, 0(a1)
    mul     t2, t2, t2
    addi    t4, t4, 1
    sw      t1, 4(a1)
    sw      t2, 8(a1)
    ret

every_cycle:
    lw      t0, 0(a0)
    lw      t1, 4(a0)
    lw      t2, 8(a0)
    mul     t0, t0, t0
    mul     t1, t1, t1
    mul     t2, t2, t2
    sw      t0, 0(a1)
    sw      t1, 4(a1)
    sw      t2, 8(a1)
    ret

    .data
    .balign 8192
inputs:  .word inputs, 2, 3
    .balign 8192
outputs: .zero 12
