# Tests eight registers of bytes at a time, and then searches the block that holds a zero. A block is aligned, so it
# never reaches into another page.
#
# A word's marks have the top bit of every byte set, unless it holds a zero. With Zbb they are its `orc.b`, and without,
# ~(word - 0x0101...) | word.
#
#   x16 to x23   the block, and then its marks       s0, s1   0x0101... - 1, and the bits that the marks must have

    .include "../include/common.s"

.equ BLOCK_BYTES, 8 * REGISTER_BYTES

.macro load_word register, index
  .if __riscv_xlen == 64
    ld      \register, 8 * \index(a0)
  .else
    lw      \register, 4 * \index(a0)
  .endif
.endm

.macro mark word, next, next_index
  .ifdef HAS_ZBB
    orc.b   \word, \word
  .else
    sub     t0, s0, \word
  .endif
  .ifnb \next
    load_word \next, \next_index
  .endif
  .ifndef HAS_ZBB
    or      \word, \word, t0
  .endif
.endm

    begin_kernel strlen
    la      a1, string
    mv      a0, a1
    li      s0, 0x0101010101010101 >> (64 - __riscv_xlen)
    slli    s1, s0, 7
    addi    s0, s0, -1
.Lblocks:
    load_word x16, 0
    load_word x17, 1
    mark    x16, x18, 2
    mark    x17, x19, 3
    and     x16, x16, s1
    mark    x18, x20, 4
    and     x16, x16, x17
    mark    x19, x21, 5
    and     x16, x16, x18
    mark    x20, x22, 6
    and     x16, x16, x19
    mark    x21, x23, 7
    and     x16, x16, x20
    mark    x22
    and     x16, x16, x21
    mark    x23
    and     x16, x16, x22
    addi    a0, a0, BLOCK_BYTES
    and     x16, x16, x23
    beq     x16, s1, .Lblocks

    addi    a0, a0, -BLOCK_BYTES - 1
.Lbytes:
    lbu     t0, 1(a0)
    addi    a0, a0, 1
    bnez    t0, .Lbytes
    sub     a0, a0, a1
    la      t0, length
    sw      a0, 0(t0)
    end_kernel
