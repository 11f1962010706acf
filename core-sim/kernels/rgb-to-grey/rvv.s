# Grey from packed RGB. A segment load parts the colours, widening multiplies sum them, and a narrowing shift ends it.

    .include "../include/common.s"

.macro convert_strip green, blue
    vlseg3e8.v v0, (a0)
    vwmulu.vx v8, v0, t1
    vwmaccu.vx v8, t2, \green
    vwmaccu.vx v8, s0, \blue
    vnsrl.wi v16, v8, 8
    vse8.v  v16, (a1)
.endm

    begin_kernel rgb_to_grey
    la      a0, colours
    la      a1, greys
    li      a3, N
    li      t1, RED_WEIGHT
    li      t2, GREEN_WEIGHT
    li      s0, BLUE_WEIGHT
.Lstrips:
    set_vector_length t0, a3, 8, 16
.if LMUL == 4
    convert_strip v2, v4
.else
    convert_strip v1, v2
.endif
    slli    a4, t0, 1
    add     a0, a0, a4
    pass_strip a3, 0, a0, a1
    bnez    a3, .Lstrips
    end_kernel
