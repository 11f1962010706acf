# What both variants share. The remainder is in a1.

.equ TABLE_BYTES, 1024

# Moves the remainder on by one byte, with the first table of `slices` at s0.
.macro advance_byte
    andi    t0, a1, 0xff
    add_scaled t0, s0, t0, 2
    lw      t0, 0(t0)
  .if __riscv_xlen == 64
    srliw   a1, a1, 8
  .else
    srli    a1, a1, 8
  .endif
    xor     a1, a1, t0
.endm

# Takes in the last `count` bytes, from a0, and stores the checksum.
.macro finish_checksum count
    .set BYTE, 0
  .rept \count
    lbu     t0, BYTE(a0)
    xor     a1, a1, t0
    advance_byte
    .set BYTE, BYTE + 1
  .endr
    not     a1, a1
    la      t0, checksum
    sw      a1, 0(t0)
.endm
