# Max pooling. lenet5 pools too, so the method is in pool-scalar.s.

    .include "../include/common.s"
    .include "../include/elements.s"
    .include "../include/pool-scalar.s"

    begin_kernel maxpool
    la      a0, image
    la      a1, output
    max_pool CHANNELS, HEIGHT, WIDTH, WINDOW, STRIDE
    end_kernel
