# Strings that end with a zero.

# Changes only a0, t1 and t2, on which others here rely.
function strlen
    addi    t1, a0, 1
1:  lbu     t2, 0(a0)
    addi    a0, a0, 1
    bnez    t2, 1b
    sub     a0, a0, t1
    ret

function strcmp
    li      a2, -1
    export  strncmp
    mv      t0, a0
    li      a0, 0
1:  beqz    a2, 2f
    lbu     a0, 0(t0)
    lbu     t1, 0(a1)
    addi    t0, t0, 1
    addi    a1, a1, 1
    addi    a2, a2, -1
    sub     a0, a0, t1
    bnez    a0, 2f
    bnez    t1, 1b
2:  ret

function strcat
    addi    t0, a0, -1
1:  addi    t0, t0, 1
    lbu     t1, 0(t0)
    bnez    t1, 1b
    j       2f
    export  strcpy
    mv      t0, a0
2:  lbu     t1, 0(a1)
    addi    a1, a1, 1
    sb      t1, 0(t0)
    addi    t0, t0, 1
    bnez    t1, 2b
    ret

function strncpy
    mv      t0, a0
    add     a2, a2, a0
    j       2f
1:  lbu     t1, 0(a1)
    sb      t1, 0(t0)
    snez    t1, t1                      # the source rests on its zero, which fills the remainder
    add     a1, a1, t1
    addi    t0, t0, 1
2:  bne     t0, a2, 1b
    ret

function strchr
    andi    a1, a1, 255
1:  lbu     t0, 0(a0)
    beq     t0, a1, 2f
    addi    a0, a0, 1
    bnez    t0, 1b
    li      a0, 0
2:  ret
