# CRC-32 by slicing: each of eight bytes looks up, in a table of its own, what it adds to the remainder after them all.
# Only the first four wait for the remainder before, so the others fill the time.
#
#   a0, a5   point into the message, and past its whole groups     x16 to x23   the look-ups of the eight bytes
#   s0, s1, a2, a3   point to the tables 0, 2, 4 and 6; each also reaches the next

    .include "../include/common.s"
    .include "bytes.s"

# `address` = `tables` + 4 * (byte `index` of a1).
.macro locate_byte address, tables, index
  .if \index == 0
    andi    \address, a1, 0xff
    add_scaled \address, \tables, \address, 2
  .else
    srli    \address, a1, 8 * \index - 2
    andi    \address, \address, 0x3fc
    add     \address, \address, \tables
  .endif
.endm

    begin_kernel crc32
    la      a0, message
    li      a1, -1
    la      s0, slices
.if N >= 8
    add_constant s1, s0, 2*TABLE_BYTES
    add_constant a2, s0, 4*TABLE_BYTES
    add_constant a3, s0, 6*TABLE_BYTES
    add_constant a5, a0, N/8*8
.Lgroups:
    lw      t1, 0(a0)
    lbu     x20, 4(a0)
    lbu     x21, 5(a0)
    xor     a1, a1, t1
    lbu     x22, 6(a0)
    add_scaled x20, s1, x20, 2
    lbu     x23, 7(a0)
    add_scaled x21, s1, x21, 2
    lw      x20, TABLE_BYTES(x20)
    add_scaled x22, s0, x22, 2
    lw      x21, 0(x21)
    add_scaled x23, s0, x23, 2
    lw      x22, TABLE_BYTES(x22)
    locate_byte x16, a3, 0
    lw      x23, 0(x23)
    locate_byte x17, a3, 1
    lw      x16, TABLE_BYTES(x16)
    locate_byte x18, a2, 2
    lw      x17, 0(x17)
    locate_byte x19, a2, 3
    lw      x18, TABLE_BYTES(x18)
    xor     x20, x20, x21
    lw      x19, 0(x19)
    xor     x22, x22, x23
    xor     x16, x16, x17
    xor     x20, x20, x22
    xor     x18, x18, x19
    xor     x16, x16, x20
    addi    a0, a0, 8
    xor     a1, x16, x18
    bne     a0, a5, .Lgroups
.endif
    finish_checksum N%8
    end_kernel
