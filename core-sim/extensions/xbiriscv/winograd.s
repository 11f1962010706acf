# The scalar variant, with one `madd` for each multiply and add.

    .include "multiply-add.s"
    .include "../../kernels/winograd/scalar.s"
