# What all variants share. The output is the filters (output channels by taps) times a matrix of taps by pixels.
#
# The direct method reads that matrix out of the image, a row of the output at a time. im2col first copies it out for
# a band of several rows, which costs time and memory, and makes vectors that are longer than a row.

.equ TAPS, IN_CHANNELS * FILTER * FILTER
.equ IMAGE_PITCH, (WIDTH + FILTER - 1) * ELEMENT_BYTES
.equ IMAGE_PLANE, (HEIGHT + FILTER - 1) * IMAGE_PITCH
.equ OUTPUT_PITCH, WIDTH * SUM_BYTES
.equ OUTPUT_PLANE, HEIGHT * OUTPUT_PITCH

    locals IMAGE_BAND, OUTPUT_BAND
.ifdef METHOD_IM2COL
    scratch scratch_unfolded, TAPS*BAND_ROWS*WIDTH*ELEMENT_BYTES
.endif

# The next `rows` rows of the output, at a2, from the image at a3. Both move on.
.macro convolve_band rows
    spill   a3, IMAGE_BAND
    spill   a2, OUTPUT_BAND
  .ifdef METHOD_IM2COL
    la      a1, scratch_unfolded
    unfold  IN_CHANNELS, FILTER, \rows, WIDTH, IMAGE_PITCH, IMAGE_PLANE
    la      a0, filters
    la      a1, scratch_unfolded
    multiply_matrices OUT_CHANNELS, (\rows*WIDTH), TAPS, \rows*WIDTH*ELEMENT_BYTES, OUTPUT_PLANE
  .else
    la      a0, filters
    mv      a1, a3
    multiply_matrices OUT_CHANNELS, WIDTH, TAPS, IMAGE_PLANE, OUTPUT_PLANE, FILTER, IMAGE_PITCH
  .endif
    reload  a2, OUTPUT_BAND
    reload  a3, IMAGE_BAND
    add_constant a2, a2, \rows*OUTPUT_PITCH
    add_constant a3, a3, \rows*IMAGE_PITCH
.endm

    begin_kernel conv2d
    la      a2, output
    la      a3, image
.Lbands:
    convolve_band BAND_ROWS
    la      t0, output + HEIGHT / BAND_ROWS * BAND_ROWS * OUTPUT_PITCH
    bne     a2, t0, .Lbands
.if HEIGHT % BAND_ROWS
    convolve_band (HEIGHT%BAND_ROWS)
.endif
    end_kernel
