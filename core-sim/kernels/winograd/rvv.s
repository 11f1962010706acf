# Winograd convolution on the vector unit; layer.s gives the three steps.
#
# The vector runs across tiles, so it is long however few the channels. Tiles go through the steps in bands of whole
# rows. The transforms take a row of tiles at a time. The scratch arrays are [point][channel][tile of the band], so the
# multiplications, which are most of the work, take the whole band as one vector.
#
# The transforms need 16 groups, so they use groups of two registers whatever LMUL is.
#
#   s0, s1   the row of tiles in the picture and in scratch   s4   the bytes between channels of the picture
#   s2       rows of tiles left                               s5   the bytes between points
#   s3, s6   tiles done in this row, and in this strip        s7   the bytes between channels of scratch

    .include "../include/common.s"
    .include "../include/elements.s"
    .include "../include/multiply-rvv.s"
    .include "layer.s"

# Enough for long vectors, without scratch arrays that grow with the image.
.equ WANTED_TILES, 512
.set BAND_ROWS, (WANTED_TILES + TILES_ACROSS - 1) / TILES_ACROSS
.if BAND_ROWS > TILES_DOWN
    .set BAND_ROWS, TILES_DOWN
.endif
.equ CHANNEL_BYTES, BAND_ROWS * TILES_ACROSS * ELEMENT_BYTES
.equ INPUT_POINT_BYTES, IN_CHANNELS * CHANNEL_BYTES
.equ PRODUCT_POINT_BYTES, OUT_CHANNELS * CHANNEL_BYTES

    scratch scratch_inputs, POINTS*INPUT_POINT_BYTES
    scratch scratch_products, POINTS*PRODUCT_POINT_BYTES
    locals IMAGE_BAND, OUTPUT_BAND, BANDS_LEFT

# Calls `action` for each strip of tiles in `rows` rows, with the strip in the picture at a0 and in scratch at a4.
.macro each_strip action, rows, band, pitch, plane, points, point_bytes
    reload  s0, \band
    la      s1, \points
    li      s2, \rows
    li      s4, \plane
    li      s5, \point_bytes
    li      s7, CHANNEL_BYTES
.Lrows\@:
    li      s3, 0
.Lstrips\@:
    li      t0, TILES_ACROSS
    sub     t0, t0, s3
    vsetvli s6, t0, e32, m2, ta, ma
    slli    t0, s3, ELEMENT_SHIFT
    add     a4, s1, t0
    slli    t0, s3, ELEMENT_SHIFT + 1
    add     a0, s0, t0
    add     a5, a4, s5                  # past the last channel
    add     s3, s3, s6
    \action
    li      t0, TILES_ACROSS
    bne     s3, t0, .Lstrips\@
    add_constant s0, s0, 2*\pitch
    add_constant s1, s1, TILES_ACROSS*ELEMENT_BYTES
    addi    s2, s2, -1
    bnez    s2, .Lrows\@
    spill   s0, \band
.endm

# The two pixels of a row that follow the strip.
.macro load_beyond pointer, even, odd
    add     t0, \pointer, a6
    lw      \even, 0(t0)
    lw      \odd, ELEMENT_BYTES(t0)
.endm

# Step 1 along a row, whose even and odd pixels are d0 and d1. A tile's d2 and d3 are the d0 and d1 of the next, so
# they take a slide rather than another segment load, which many machines do an element at a time.
.macro transform_image_row d0, d1, even, odd, r0, r1, r2, r3
    vslide1down.vx \r2, \d0, \even
    vslide1down.vx \r3, \d1, \odd
    vector_op sub, \r0, \d0, \r2
    vector_op add, \r1, \d1, \r2
    vector_op sub, \r2, \r2, \d1
    vector_op sub, \r3, \d1, \r3
.endm

# Step 1 down a column, for the point at t3.
.macro store_point name, result, left, right
    vector_op \name, \result, \left, \right
    vse32.v \result, (t3)
    add     t3, t3, s5
.endm

# Step 1 for a strip. Rows 1 and 2 of the tiles stay in v8 to v23, and rows 0 and 3 pass through v24 to v31.
.macro transform_inputs
    add_constant a1, a0, IMAGE_PITCH
    add_constant a2, a0, 2*IMAGE_PITCH
    add_constant a3, a0, 3*IMAGE_PITCH
    slli    a6, s6, ELEMENT_SHIFT + 1
.Lchannels\@:
    vlseg2e32.v v0, (a2)
    vlseg2e32.v v4, (a0)
    load_beyond a0, s8, s9              # all before the stores, which a scalar load may have to wait for
    load_beyond a1, s10, s11
    load_beyond a2, t1, t2
    load_beyond a3, t4, t5
    transform_image_row v0, v2, t1, t2, v16, v18, v20, v22
    vlseg2e32.v v0, (a1)
    transform_image_row v4, v6, s8, s9, v24, v26, v28, v30
    mv      t3, a4
    store_point sub, v24, v24, v16
    store_point sub, v26, v26, v18
    store_point sub, v28, v28, v20
    store_point sub, v30, v30, v22
    vlseg2e32.v v4, (a3)
    transform_image_row v0, v2, s10, s11, v8, v10, v12, v14
    store_point add, v24, v8, v16
    store_point add, v26, v10, v18
    store_point add, v28, v12, v20
    store_point add, v30, v14, v22
    store_point sub, v16, v16, v8
    store_point sub, v18, v18, v10
    store_point sub, v20, v20, v12
    store_point sub, v22, v22, v14
    transform_image_row v4, v6, t4, t5, v24, v26, v28, v30
    store_point sub, v24, v8, v24
    store_point sub, v26, v10, v26
    store_point sub, v28, v12, v28
    store_point sub, v30, v14, v30
  .irp pointer, a0, a1, a2, a3
    add     \pointer, \pointer, s4
  .endr
    add     a4, a4, s7
    bne     a4, a5, .Lchannels\@
.endm

.macro load_point register
    vle32.v \register, (t3)
    add     t3, t3, s5
.endm

# Step 3 along a row of the four points from t3 on.
.macro transform_product_row y0, y1, m0, m1, m2, m3
    load_point \m0
    load_point \m1
    vector_op add, \y0, \m0, \m1
    load_point \m2
    vector_op sub, \y1, \m1, \m2
    load_point \m3
    vector_op add, \y0, \y0, \m2
    vector_op sub, \y1, \y1, \m3
.endm

# `left` and `right` are neighbouring groups. In a row of odd length, the last tile has no right pixel.
.macro store_pixels pointer, left, right
  .if IS_FLOAT == 0
    vsra.vi \left, \left, SCALE_BITS
    vsra.vi \right, \right, SCALE_BITS
  .endif
  .if WIDTH % 2
    li      t0, 2 * ELEMENT_BYTES
    addi    t1, \pointer, ELEMENT_BYTES
    vsse32.v \left, (\pointer), t0
    vsetvli zero, a3, e32, m2, ta, ma
    vsse32.v \right, (t1), t0
    vsetvli zero, s6, e32, m2, ta, ma
  .else
    vsseg2e32.v \left, (\pointer)
  .endif
    add     \pointer, \pointer, s4
.endm

# Step 3 for a strip.
.macro transform_outputs
    add_constant a1, a0, OUTPUT_PITCH
  .if HEIGHT % 2
    la      a2, output + (HEIGHT - 1) * OUTPUT_PITCH
  .endif
  .if WIDTH % 2
    li      t0, TILES_ACROSS
    sltu    t0, s3, t0
    addi    a3, s6, -1
    add     a3, a3, t0                  # the tiles of this strip that have a right pixel
  .endif
.Lchannels\@:
    mv      t3, a4
    transform_product_row v16, v18, v0, v2, v4, v6
    transform_product_row v20, v22, v8, v10, v12, v14
    vector_op add, v16, v16, v20
    vector_op add, v18, v18, v22
    transform_product_row v24, v26, v0, v2, v4, v6
    vector_op add, v16, v16, v24
    vector_op add, v18, v18, v26
    transform_product_row v28, v30, v8, v10, v12, v14
    store_pixels a0, v16, v18
  .if HEIGHT % 2
    bgeu    s0, a2, .Lstored\@          # the last tiles have no second row
  .endif
    vector_op sub, v20, v20, v24
    vector_op sub, v22, v22, v26
    vector_op sub, v20, v20, v28
    vector_op sub, v22, v22, v30
    store_pixels a1, v20, v22
.Lstored\@:
    add     a4, a4, s7
    bne     a4, a5, .Lchannels\@
.endm

.macro convolve_band rows
    each_strip transform_inputs, \rows, IMAGE_BAND, IMAGE_PITCH, IMAGE_PLANE, scratch_inputs, INPUT_POINT_BYTES
    multiply_points (\rows)*TILES_ACROSS, CHANNEL_BYTES, INPUT_POINT_BYTES, PRODUCT_POINT_BYTES
    each_strip transform_outputs, \rows, OUTPUT_BAND, OUTPUT_PITCH, OUTPUT_PLANE, scratch_products, PRODUCT_POINT_BYTES
.endm

    begin_kernel winograd
    la      a0, image
    la      a1, output
    spill   a0, IMAGE_BAND
    spill   a1, OUTPUT_BAND
    li      t0, TILES_DOWN / BAND_ROWS
.Lbands:
    spill   t0, BANDS_LEFT
    convolve_band BAND_ROWS
    reload  t0, BANDS_LEFT
    addi    t0, t0, -1
    bnez    t0, .Lbands
.if TILES_DOWN % BAND_ROWS
    convolve_band TILES_DOWN%BAND_ROWS
.endif
    end_kernel
