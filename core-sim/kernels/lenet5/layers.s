# What both variants share. Every layer is a matrix multiplication, from scratch_active to scratch_sums, and a
# convolution unfolds its input first. A bias is the weight of one more input, which is always 1. Pooling comes before
# the rectifier, which gives the same values for a quarter of the work.
#
# The variant brings `fill`, which writes copies of t1 at a0, and `activate`, from a0 to a1. Both move their pointers on.

    .include "../include/unfold.s"

.equ FILTER_TAPS, FILTER_SIDE * FILTER_SIDE
.equ PICTURE_BYTES, IMAGE_SIDE * IMAGE_SIDE * ELEMENT_BYTES

# The first layer needs the most of each.
    scratch scratch_unfolded, (FILTER_TAPS+1)*28*28*ELEMENT_BYTES
    scratch scratch_sums, 6*28*28*ELEMENT_BYTES
    scratch scratch_active, 6*14*14*ELEMENT_BYTES
    locals PICTURE, SCORES

# Writes them at a1.
.macro append_ones count
    mv      a0, a1
  .if IS_FLOAT
    li      t1, 0x3f800000
  .else
    li      t1, 1
  .endif
    fill    \count
.endm

# From the image at a3 to scratch_active.
.macro convolution weights, side, in_channels, out_channels
    .set MAP_SIDE, \side - FILTER_SIDE + 1
    .set MAP_PIXELS, MAP_SIDE * MAP_SIDE
    .set MAP_BYTES, MAP_PIXELS * ELEMENT_BYTES
    la      a1, scratch_unfolded
    unfold  \in_channels, FILTER_SIDE, MAP_SIDE, MAP_SIDE, \side*ELEMENT_BYTES, \side*\side*ELEMENT_BYTES
    append_ones MAP_PIXELS
    la      a0, \weights
    la      a1, scratch_unfolded
    la      a2, scratch_sums
    multiply_matrices \out_channels, MAP_PIXELS, \in_channels*FILTER_TAPS+1, MAP_BYTES, MAP_BYTES
    la      a0, scratch_sums
    la      a1, scratch_active
    max_pool \out_channels, MAP_SIDE/2, MAP_SIDE/2, 2, 2
    la      a0, scratch_active
    mv      a1, a0
    activate \out_channels*MAP_PIXELS/4
.endm

# From scratch_active, past whose values a1 points, to a2.
.macro dense weights, inputs, outputs
    append_ones 1
    la      a0, scratch_active
    la      a1, \weights
    multiply_matrices 1, \outputs, \inputs+1, \outputs*ELEMENT_BYTES, 0
.endm

.macro hidden_layer weights, inputs, outputs
    la      a2, scratch_sums
    dense   \weights, \inputs, \outputs
    la      a0, scratch_sums
    la      a1, scratch_active
    activate \outputs
.endm

    begin_kernel lenet5
.if IS_FLOAT
    clear_scalar 0                      # for the rectifier
.endif
    la      a2, scores
    la      a3, pictures
.Lpictures:
    spill   a2, SCORES
    spill   a3, PICTURE
    convolution weights_1, IMAGE_SIDE, 1, 6
    la      a3, scratch_active
    convolution weights_2, 14, 6, 16
    hidden_layer weights_3, 400, 120
    hidden_layer weights_4, 120, 84
    reload  a2, SCORES
    dense   weights_5, 84, CLASSES
    reload  a2, SCORES
    reload  a3, PICTURE
    la      t1, scores + IMAGES * CLASSES * ELEMENT_BYTES
    addi    a2, a2, CLASSES * ELEMENT_BYTES
    add_constant a3, a3, PICTURE_BYTES
    bne     a2, t1, .Lpictures
    end_kernel
