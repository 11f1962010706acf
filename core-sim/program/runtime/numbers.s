# The small numeric functions of stdlib.h.

function abs
    export  labs
    bgez    a0, 1f
    neg     a0, a0
1:  ret

function atoi
    export  atol
    addi    t0, a0, -1
    li      a0, 0
    li      t2, ' '
1:  addi    t0, t0, 1
    lbu     t1, 0(t0)
    beq     t1, t2, 1b
    addi    a1, t1, -9                  # from tab to carriage return
    sltiu   a1, a1, 5
    bnez    a1, 1b
    addi    a1, t1, -'-'                # zero if the number is negative
    li      t2, '+'
    beqz    a1, 3f
    beq     t1, t2, 3f
    j       4f
2:  slli    t2, a0, 2
    add     a0, a0, t2
    slli    a0, a0, 1
    add     a0, a0, t1
3:  addi    t0, t0, 1
4:  lbu     t1, 0(t0)
    addi    t1, t1, -'0'
    sltiu   t2, t1, 10
    bnez    t2, 2b
    bnez    a1, 5f
    neg     a0, a0
5:  ret

# The seed less one, so that it starts as if srand(1) had been called.
storage .Lrandom_state, 4

function srand
    addi    a0, a0, -1
    sw      a0, .Lrandom_state, t0
    ret

# A linear congruential generator. RAND_MAX is 32767.
function rand
    enter
    lla     t2, .Lrandom_state
    lw      a0, 0(t2)
    addi    a0, a0, 1
    li      a1, 1103515245
    call    .Lmultiply
    li      a1, 12345
    add     a0, a0, a1
    addi    a1, a0, -1
    sw      a1, 0(t2)
    slli    a0, a0, .Lxlen - 31
    srli    a0, a0, .Lxlen - 15
    leave
    ret
