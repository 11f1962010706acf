# For float32, sets f0 to the slope below zero.
.macro load_slope
  .if IS_FLOAT && LEAKY
    li      t0, (127 - LEAK_BITS) << 23
    fmv.w.x f0, t0
  .elseif IS_FLOAT
    clear_scalar 0
  .endif
.endm
