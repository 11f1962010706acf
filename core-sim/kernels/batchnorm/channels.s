# The loop over the channels. Each folds its statistics into a scale, f0, and an offset, f1. The variant's
# `normalise_channel` applies them from a0 to a1, and moves both on.
.macro normalise_channels
    la      a0, epsilon
    load_element 4, 0, a0
    la      a0, input
    la      a1, output
    la      s0, statistics
    add_constant s1, s0, 4*CHANNELS*ELEMENT_BYTES
.Lchannels:
    load_element 3, 3*ELEMENT_BYTES, s0 # variance
    load_element 0, 0, s0               # gamma
    float_op fadd, f3, f3, f4
    load_element 1, ELEMENT_BYTES, s0   # beta
    load_element 2, 2*ELEMENT_BYTES, s0 # mean
    addi    s0, s0, 4 * ELEMENT_BYTES
    float_op fsqrt, f3, f3
    float_op fdiv, f0, f0, f3
    float_op fnmsub, f1, f2, f0, f1
    normalise_channel
    bne     s0, s1, .Lchannels
.endm
