# A convolution layer on the tensor arrays. They slide the filters themselves, so there is no use for `method`.

    .include "../../kernels/include/common.s"
    .include "../../kernels/include/elements.s"
    .include "tiles.s"

    begin_kernel conv2d
    convolve filters, image, output
    end_kernel
