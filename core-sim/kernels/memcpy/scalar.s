# Copies whole registers, and then the bytes that are left.

    .include "../include/common.s"
    .include "../include/elements.s"
    .include "../include/stream.s"

    element_type 0, __riscv_xlen/32+1, 0

.macro load_byte index, byte, unused
    lbu     x\byte, \index(a0)
.endm

.macro store_byte index, byte, unused
    sb      x\byte, \index(a1)
.endm

    begin_kernel memcpy
    la      a0, source
    la      a1, destination
    copy_elements N/REGISTER_BYTES
    stream  N%REGISTER_BYTES, 1, 1, 0, load_byte, store_byte
    end_kernel
