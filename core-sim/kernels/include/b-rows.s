# Where `multiply_matrices` finds the rows of B. Plainly, they lie `pitch` bytes apart.
#
# With a `side` above 1, B is an image as a filter of that side sees it, and the product is a direct convolution: each
# channel, `pitch` bytes from the last, gives side * side rows, shifted by whole pixels and by lines of `line_pitch`.

# Also sets UNROLL, the steps in a turn of the loop: whole channels, and an even number if the code `alternates`.
.macro describe_b_rows pitch, side, line_pitch, alternates
    .set B_PITCH, \pitch
    .set B_SIDE, \side
    .set B_LINE_PITCH, \line_pitch
    .set B_TAPS, B_SIDE * B_SIDE
    .set B_LAST_TAP, (B_SIDE - 1) * (B_LINE_PITCH + ELEMENT_BYTES)
    .set B_LAST_ROW, (DEPTH / B_TAPS - 1) * B_PITCH + B_LAST_TAP
  .if B_SIDE == 1
    .set UNROLL, 4
  .else
    .set UNROLL, B_TAPS << (B_TAPS % 2 * (\alternates))
  .endif
.endm

# Sets B_STEP to the bytes from the row before to `row`.
.macro find_b_step row
  .if (\row) % B_TAPS == 0
    .set B_STEP, B_PITCH - B_LAST_TAP
  .elseif (\row) % B_SIDE == 0
    .set B_STEP, B_LINE_PITCH - (B_SIDE - 1) * ELEMENT_BYTES
  .else
    .set B_STEP, ELEMENT_BYTES
  .endif
.endm
