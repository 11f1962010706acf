# Blocks of bytes. Those that are aligned move four registers at a time.

function memcpy
    mv      t0, a0
    add     t1, a0, a2                  # the end of the destination
    or      t2, a0, a1
    andi    t2, t2, .Lword - 1
    bnez    t2, 4f
    andi    t2, a2, -4 * .Lword
    add     t2, t2, a0
    beq     t0, t2, 4f
1:  load    a2, 0, a1
    load    a3, 1, a1
    load    a4, 2, a1
    load    a5, 3, a1
    store   a2, 0, t0
    store   a3, 1, t0
    store   a4, 2, t0
    store   a5, 3, t0
    addi    t0, t0, 4 * .Lword
    addi    a1, a1, 4 * .Lword
    bne     t0, t2, 1b
    j       4f
3:  lbu     a2, 0(a1)
    addi    a1, a1, 1
    sb      a2, 0(t0)
    addi    t0, t0, 1
4:  bne     t0, t1, 3b
    ret

function memmove
    sub     t0, a0, a1
    bltu    t0, a2, 1f
    tail    .Lmemcpy                    # it copies upward, which is safe here
1:  add     t0, a0, a2
    add     a1, a1, a2
2:  lbu     t1, -1(a1)
    addi    a1, a1, -1
    addi    t0, t0, -1
    sb      t1, 0(t0)
    bne     t0, a0, 2b
    ret

function memset
    mv      t0, a0
    add     t1, a0, a2
    andi    t2, a0, .Lword - 1
    bnez    t2, 4f
    andi    t2, a2, -4 * .Lword
    beqz    t2, 4f
    add     t2, t2, a0
    andi    a1, a1, 255
  .irp bits, 8, 16, 32
   .if \bits < .Lxlen
    slli    a2, a1, \bits
    or      a1, a1, a2
   .endif
  .endr
1:  store   a1, 0, t0
    store   a1, 1, t0
    store   a1, 2, t0
    store   a1, 3, t0
    addi    t0, t0, 4 * .Lword
    bne     t0, t2, 1b
    j       4f
3:  sb      a1, 0(t0)
    addi    t0, t0, 1
4:  bne     t0, t1, 3b
    ret

function memcmp
    export  bcmp
    mv      t0, a0
    add     a2, a2, a0
    li      a0, 0
1:  beq     t0, a2, 2f
    lbu     a0, 0(t0)
    lbu     t1, 0(a1)
    addi    t0, t0, 1
    addi    a1, a1, 1
    sub     a0, a0, t1
    beqz    a0, 1b
2:  ret

function memchr
    andi    a1, a1, 255
    add     a2, a2, a0
    j       2f
1:  lbu     t0, 0(a0)
    beq     t0, a1, 3f
    addi    a0, a0, 1
2:  bne     a0, a2, 1b
    li      a0, 0
3:  ret
