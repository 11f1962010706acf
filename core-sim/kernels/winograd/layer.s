# What both variants share. A tile is 2 by 2 pixels of the output, and comes from 4 by 4 pixels d of the image:
#
#   1. V = Bt d B, for each input channel. Along one axis: d0 - d2, d1 + d2, d2 - d1, d1 - d3.
#   2. For each of the 16 points: M (output channels by tiles) = filters (output by input channels) times V.
#   3. Y = At M A, for each output channel. Along one axis: m0 + m1 + m2, m1 - m2 - m3.

.equ IMAGE_PITCH, IMAGE_WIDTH * ELEMENT_BYTES
.equ IMAGE_PLANE, IMAGE_HEIGHT * IMAGE_PITCH
.equ OUTPUT_PITCH, WIDTH * ELEMENT_BYTES
.equ OUTPUT_PLANE, HEIGHT * OUTPUT_PITCH
.equ FILTER_MATRIX_BYTES, OUT_CHANNELS * IN_CHANNELS * ELEMENT_BYTES

    locals FILTER_MATRIX, INPUT_MATRIX, PRODUCT_MATRIX

# Step 2, from scratch_inputs to scratch_products. A step is the bytes from the matrix of one point to the next.
.macro multiply_points tiles, pitch, input_step, product_step
    la      a0, filters
    la      a1, scratch_inputs
    la      a2, scratch_products
.Lpoints\@:
    spill   a0, FILTER_MATRIX
    spill   a1, INPUT_MATRIX
    spill   a2, PRODUCT_MATRIX
    multiply_matrices OUT_CHANNELS, \tiles, IN_CHANNELS, \pitch, \pitch
    reload  a0, FILTER_MATRIX
    reload  a1, INPUT_MATRIX
    reload  a2, PRODUCT_MATRIX
    la      t1, filters + POINTS * FILTER_MATRIX_BYTES
    add_constant a0, a0, FILTER_MATRIX_BYTES
    add_constant a1, a1, \input_step
    add_constant a2, a2, \product_step
    bne     a0, t1, .Lpoints\@
.endm
