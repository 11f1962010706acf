# Winograd convolution on the scalar core; layer.s gives the three steps.
#
# Tiles go through the steps in batches, in reading order. The scratch arrays are [channel][point][tile of the batch],
# so they stay small, and one pointer reaches all 16 points of a tile.

    .include "../include/common.s"
    .include "../include/elements.s"
    .include "../include/multiply-scalar.s"
    .include "layer.s"

.equ TILES, TILES_ACROSS * TILES_DOWN
.equ BATCH, 16
.equ POINT_BYTES, BATCH * ELEMENT_BYTES
.equ CHANNEL_BYTES, POINTS * POINT_BYTES

    scratch scratch_inputs, IN_CHANNELS*CHANNEL_BYTES
    scratch scratch_products, OUT_CHANNELS*CHANNEL_BYTES
    locals IMAGE_TILE, OUTPUT_TILE, TILES_LEFT_IN_ROW, BATCHES_LEFT

# Moves s0 to the next tile of a picture with rows of `pitch` bytes. s1 counts the tiles left in its row.
.macro next_tile pitch
    addi    s1, s1, -1
    addi    s0, s0, 2 * ELEMENT_BYTES
    bnez    s1, .Lsame_row\@
    li      s1, TILES_ACROSS
    add_constant s0, s0, 2*\pitch-2*TILES_ACROSS*ELEMENT_BYTES
.Lsame_row\@:
.endm

# Step 1 along one axis. Three of the results replace their operands; that of d1 goes to `second`.
.macro transform_input d0, d1, d2, d3, second
    scalar_op add, \second, \d1, \d2
    scalar_op sub, \d0, \d0, \d2
    scalar_op sub, \d2, \d2, \d1
    scalar_op sub, \d3, \d1, \d3
.endm

.macro transform_image_row pointer, r0, r1, r2, r3
    load_element 5, ELEMENT_BYTES, \pointer
    load_element \r2, 2*ELEMENT_BYTES, \pointer
    load_element \r0, 0, \pointer
    load_element \r3, 3*ELEMENT_BYTES, \pointer
    add     \pointer, \pointer, t1
    transform_input \r0, 5, \r2, \r3, \r1
.endm

.macro transform_input_column column, r0, r1, r2, r3
    transform_input \r0, \r1, \r2, \r3, 5
    store_element 5, (4+\column)*POINT_BYTES, a4
    store_element \r0, \column*POINT_BYTES, a4
    store_element \r2, (8+\column)*POINT_BYTES, a4
    store_element \r3, (12+\column)*POINT_BYTES, a4
.endm

# Step 1 for the next `count` tiles.
#
#   a0 to a3   the tile's rows in one channel     a4, a5   its points in that channel, and past the last channel
#   16 to 31   the tile                           t2, ra   its points in the first channel, and past the last tile
.macro transform_inputs count
    reload  s0, IMAGE_TILE
    reload  s1, TILES_LEFT_IN_ROW
    li      t1, IMAGE_PLANE
    la      t2, scratch_inputs
    addi    ra, t2, (\count) * ELEMENT_BYTES
.Ltiles\@:
    mv      a0, s0
    add_constant a1, s0, IMAGE_PITCH
    add_constant a2, s0, 2*IMAGE_PITCH
    add_constant a3, s0, 3*IMAGE_PITCH
    mv      a4, t2
    add_constant a5, t2, IN_CHANNELS*CHANNEL_BYTES
.Lchannels\@:
    transform_image_row a0, 16, 17, 18, 19
    transform_image_row a1, 20, 21, 22, 23
    transform_image_row a2, 24, 25, 26, 27
    transform_image_row a3, 28, 29, 30, 31
    transform_input_column 0, 16, 20, 24, 28
    transform_input_column 1, 17, 21, 25, 29
    transform_input_column 2, 18, 22, 26, 30
    transform_input_column 3, 19, 23, 27, 31
    addi    a4, a4, CHANNEL_BYTES
    bne     a4, a5, .Lchannels\@
    addi    t2, t2, ELEMENT_BYTES
    next_tile IMAGE_PITCH
    bne     t2, ra, .Ltiles\@
    spill   s0, IMAGE_TILE
.endm

# Step 3 along one axis.
.macro transform_output y0, y1, m0, m1, m2, m3
    scalar_op add, \y0, \m1, \m2
    scalar_op sub, \y1, \m1, \m2
    scalar_op add, \y0, \y0, \m0
    scalar_op sub, \y1, \y1, \m3
.endm

.macro transform_product_row row, y0, y1
    load_element 17, (4*\row+1)*POINT_BYTES, a4
    load_element 18, (4*\row+2)*POINT_BYTES, a4
    load_element 16, 4*\row*POINT_BYTES, a4
    load_element 19, (4*\row+3)*POINT_BYTES, a4
    transform_output \y0, \y1, 16, 17, 18, 19
.endm

# The last tile of a row or a column of odd length has no second pixel.
.macro store_pixels pointer, left, right
    store_element \left, 0, \pointer
  .if WIDTH % 2
    beq     s1, a3, .Lstored\@
  .endif
    store_element \right, ELEMENT_BYTES, \pointer
.Lstored\@:
    add     \pointer, \pointer, t1
.endm

# Step 3 for the next `count` tiles.
#
#   a0, a1     the tile's rows in one channel     a4, a5   its points in that channel, and past the last channel
#   a2, a3     the output's last row, and 1       t2, ra   its points in the first channel, and past the last tile
.macro transform_outputs count
    reload  s0, OUTPUT_TILE
    reload  s1, TILES_LEFT_IN_ROW
    li      t1, OUTPUT_PLANE
    la      a2, output + (HEIGHT - 1) * OUTPUT_PITCH
    li      a3, 1
    la      t2, scratch_products
    addi    ra, t2, (\count) * ELEMENT_BYTES
.Ltiles\@:
    mv      a0, s0
    add_constant a1, s0, OUTPUT_PITCH
    mv      a4, t2
    add_constant a5, t2, OUT_CHANNELS*CHANNEL_BYTES
.Lchannels\@:
    transform_product_row 0, 24, 25
    transform_product_row 1, 26, 27
    transform_product_row 2, 28, 29
    transform_product_row 3, 30, 31
    addi    a4, a4, CHANNEL_BYTES
    transform_output 20, 22, 24, 26, 28, 30
    transform_output 21, 23, 25, 27, 29, 31
  .if IS_FLOAT == 0
    .irp pixel, x20, x22, x21, x23
      srai    \pixel, \pixel, SCALE_BITS
    .endr
  .endif
    store_pixels a0, 20, 21
  .if HEIGHT % 2
    bgeu    s0, a2, .Lstored\@
  .endif
    store_pixels a1, 22, 23
.Lstored\@:
    bne     a4, a5, .Lchannels\@
    addi    t2, t2, ELEMENT_BYTES
    next_tile OUTPUT_PITCH
    bne     t2, ra, .Ltiles\@
    spill   s0, OUTPUT_TILE
    spill   s1, TILES_LEFT_IN_ROW
.endm

.macro convolve_batch count
    transform_inputs \count
    multiply_points \count, CHANNEL_BYTES, POINT_BYTES, POINT_BYTES
    transform_outputs \count
.endm

    begin_kernel winograd
    la      a0, image
    la      a1, output
    li      a2, TILES_ACROSS
    spill   a0, IMAGE_TILE
    spill   a1, OUTPUT_TILE
    spill   a2, TILES_LEFT_IN_ROW
.if TILES >= BATCH
    li      t0, TILES / BATCH
.Lbatches:
    spill   t0, BATCHES_LEFT
    convolve_batch BATCH
    reload  t0, BATCHES_LEFT
    addi    t0, t0, -1
    bnez    t0, .Lbatches
.endif
.if TILES % BATCH
    convolve_batch TILES%BATCH
.endif
    end_kernel
