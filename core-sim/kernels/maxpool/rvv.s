# Max pooling. lenet5 pools too, so the method is in pool-rvv.s.

    .include "../include/common.s"
    .include "../include/elements.s"
    .include "../include/pool-rvv.s"

    begin_kernel maxpool
    la      a0, image
    la      a1, output
    max_pool CHANNELS, HEIGHT, WIDTH, WINDOW, STRIDE
    end_kernel
