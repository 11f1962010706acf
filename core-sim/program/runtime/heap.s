# A block's size is in the register-sized slot before it. Freed blocks form a list, and the first that fits is reused.

.set .Lheap_alignment, 16

storage .Lfree_blocks, .Lword

function malloc
    mv      a1, a0
    li      a0, .Lheap_alignment
    export  aligned_alloc
    bltz    a1, 5f
    li      t0, .Lheap_alignment
    bgeu    a0, t0, 1f
    mv      a0, t0
1:  addi    t3, a0, -1                  # the bits that must be zero in the address
    addi    t4, a1, .Lword              # even an empty block has room for a link
    lla     a0, .Lfree_blocks
2:  mv      t0, a0
    load    a0, 0, t0
    beqz    a0, 3f
    load    t1, -1, a0
    and     t2, a0, t3
    bltu    t1, t4, 2b
    bnez    t2, 2b
    load    t1, 0, a0
    store   t1, 0, t0
    ret
3:  system_call brk
    addi    t0, a0, .Lword
    add     t0, t0, t3
    not     t3, t3
    and     t0, t0, t3
    add     t1, t0, t4
    bltu    t1, a0, 5f
    mv      a0, t1
    system_call brk
    bne     a0, t1, 5f
    store   t4, -1, t0
    mv      a0, t0
    ret
5:  li      a0, 0
    ret

function free
    beqz    a0, 1f
    lla     t0, .Lfree_blocks
    load    t1, 0, t0
    store   t1, 0, a0
    store   a0, 0, t0
1:  ret

function calloc
    enter
    li      t0, 0                       # the product, by shifts and additions, so that an overflow shows
1:  andi    t1, a0, 1
    beqz    t1, 2f
    add     t0, t0, a1
    bltu    t0, a1, 4f
2:  srli    a0, a0, 1
    beqz    a0, 3f
    bltz    a1, 4f
    slli    a1, a1, 1
    j       1b
3:  store   t0, 1
    mv      a0, t0
    call    .Lmalloc
    beqz    a0, 4f
    li      a1, 0
    load    a2, 1
    leave
    tail    .Lmemset
4:  li      a0, 0
    leave
    ret

function realloc
    bnez    a0, 1f
    mv      a0, a1
    tail    .Lmalloc
1:  load    t0, -1, a0
    bgeu    t0, a1, 3f
    enter
    store   a0, 1
    mv      a0, a1
    call    .Lmalloc
    beqz    a0, 2f
    store   a0, 2
    load    a1, 1
    load    a2, -1, a1
    call    .Lmemcpy
    load    a0, 1
    call    .Lfree
    load    a0, 2
2:  leave
3:  ret
