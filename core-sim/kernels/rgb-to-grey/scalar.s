# Grey from packed RGB. The weights are in t1, t2 and s0.

    .include "../include/common.s"
    .include "../include/stream.s"

.macro load_red_and_green index, sum, colour
    lbu     x\sum, 3 * \index(a0)
    lbu     x\colour, 3 * \index + 1(a0)
.endm

.macro weigh_red_and_green index, sum, colour
    mul     x\sum, x\sum, t1
    mul     x\colour, x\colour, t2
.endm

.macro load_blue index, sum, colour
    add     x\sum, x\sum, x\colour
    lbu     x\colour, 3 * \index + 2(a0)
.endm

.macro weigh_blue index, sum, colour
    mul     x\colour, x\colour, s0
.endm

.macro add_blue index, sum, colour
    add     x\sum, x\sum, x\colour
.endm

.macro store_grey index, sum, colour
    srli    x\sum, x\sum, 8
    sb      x\sum, \index(a1)
.endm

    begin_kernel rgb_to_grey
    la      a0, colours
    la      a1, greys
    li      t1, RED_WEIGHT
    li      t2, GREEN_WEIGHT
    li      s0, BLUE_WEIGHT
    stream  N, 3, 1, 0, load_red_and_green, weigh_red_and_green, load_blue, weigh_blue, add_blue, store_grey
    end_kernel
