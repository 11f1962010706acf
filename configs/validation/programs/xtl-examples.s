# The examples of the TensorLoad proposal. Each function runs one, and the exit code has a bit for each wrong result.
# `numbers` holds 2048 bytes that differ from their neighbours. A result is stored in `result` and compared there.

.macro set_csr name, value
    li      t0, \value
    csrw    \name, t0
.endm

.macro set_block type, d0, d1, d2
    set_csr ttype, \type
    set_csr tshape, \d0<<16|\d1<<8|\d2
.endm

.macro load_pair
    tl.load tl1, 0(s1)
    tl.load tl2, 8(s1)
.endm

# Compares `count` bytes of the result. For the byte at a0, `expected` leaves in a1 what it should be.
.macro compare bit, count, expected
    li      a0, 0
1:  \expected
    add     t0, s2, a0
    lbu     t0, 0(t0)
    beq     t0, a1, 2f
    ori     s3, s3, 1 << \bit
2:  addi    a0, a0, 1
    li      t0, \count
    bne     a0, t0, 1b
.endm

# a1 = a1 | (`bits` of a0 from bit `from`) << `to`
.macro take from, bits, to
    srli    t0, a0, \from
    andi    t0, t0, (1 << \bits) - 1
    slli    t0, t0, \to
    or      a1, a1, t0
.endm

.macro number_at_a1
    add     a1, a1, s1
    lbu     a1, 0(a1)
.endm

.macro expect_outer_swap                # [8, 16, 8, 2] has become [16, 8, 8, 2]
    andi    a1, a0, 15
    take    4, 3, 8
    take    7, 4, 4
    number_at_a1
.endm

.macro expect_inner_swap                # [16, 8, 8, 2] has become [16, 8, 2, 8]
    andi    a1, a0, -16
    take    0, 3, 1
    take    3, 1, 0
    number_at_a1
.endm

.macro expect_concatenation             # each row of four words is a2, a3, b0, b1
    xori    a1, a0, 8
    take    3, 1, 10
    number_at_a1
.endm

.macro expect_merge                     # odd slices are from a, and even ones from b
    mv      a1, a0
    take    7, 1, 10
    xori    a1, a1, 1024
    number_at_a1
.endm

.macro expect_fifty
    li      a1, 50
.endm

.macro expect_odd_slices                # the even ones still hold fifty
    mv      a1, a0
    number_at_a1
    andi    t0, a0, 128
    bnez    t0, 3f
    expect_fifty
3:
.endm

.equ INT8, 2
.equ INT32, 8

_start:
    la      s1, numbers
    la      s2, result
    li      s3, 0
    set_csr tloadwidth, 128
    set_csr tstorewidth, 128
  .irp slice, 0, 1, 2, 3, 4, 5, 6, 7
    csrwi   tloadstride\slice, \slice
    csrwi   tstorestride\slice, \slice
  .endr
    set_block INT8, 8, 16, 8

    load_pair
    li      a0, 0x02081008
    call    swap_outer
    tl.store tl1, 0(s2)
    tl.store tl2, 8(s2)
    compare 0, 2048, expect_outer_swap

    load_pair
    li      a0, 0x02080810
    call    swap_inner
    tl.store tl1, 0(s2)
    tl.store tl2, 8(s2)
    compare 1, 2048, expect_inner_swap

    load_pair
    set_block INT32, 8, 8, 4
    set_csr tmask1, 0xc
    set_csr tmask2, 0x3
    call    concatenate
    tl.store tl3, 0(s2)
    compare 2, 1024, expect_concatenation

    set_block INT8, 8, 16, 8
    set_csr tmask1, 0xaa
    call    merge
    tl.store tl3, 0(s2)
    compare 3, 1024, expect_merge

    call    add_fifty
    tl.store tl3, 0(s2)
    compare 4, 1024, expect_fifty

    set_block INT8, 8, 32, 4
    set_csr tstoremask, 0xaaaa
    call    store_odd
    compare 5, 1024, expect_odd_slices

    mv      a0, s3
    li      a7, 93
    ecall

swap_outer:
    tl.xpose.01 tl1, tl2, a0
    ret
swap_inner:
    tl.xpose.23 tl1, tl2, a0
    ret
concatenate:
    tl.concat.2 tl3, tl1, tl2
    ret
merge:
    tl.merge.0 tl3, tl1, tl2
    ret
add_fifty:
    tl.addi tl3, tl0, 50
    ret
store_odd:
    tl.mstore tl1, 0(s2)
    ret

    .data
numbers:
    .set INDEX, 0
  .rept 2048
    .byte   INDEX % 251
    .set INDEX, INDEX + 1
  .endr
result:
    .zero   2048
