# output = tensor_a + tensor_b.

    .include "../include/common.s"
    .include "../include/elements.s"
    .include "../include/stream.s"

.macro add_elements index, a, b
    scalar_op add, \a, \a, \b
.endm

    begin_kernel tensor_add
    la      a0, tensor_a
    la      a1, output
    la      a2, tensor_b
    stream  N, ELEMENT_BYTES, ELEMENT_BYTES, ELEMENT_BYTES, load_two, add_elements, store_one
    end_kernel
