# output = tensor_a + tensor_b.

    .include "../include/common.s"
    .include "../include/elements.s"

    begin_kernel tensor_add
    la      a0, tensor_a
    la      a1, output
    la      a2, tensor_b
    li      a3, N
.Lstrips:
    next_strip a3
    load_elements v0, a0
    load_elements v8, a2
    vector_op add, v16, v0, v8
    store_elements v16, a1
    pass_strip a3, ELEMENT_SHIFT, a0, a1, a2
    bnez    a3, .Lstrips
    end_kernel
