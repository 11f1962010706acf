# Copies strips of bytes.

    .include "../include/common.s"
    .include "../include/elements.s"
    .include "../include/copy-rvv.s"

    element_type 0, 0, 0

    begin_kernel memcpy
    la      a0, source
    la      a1, destination
    copy_elements N
    end_kernel
