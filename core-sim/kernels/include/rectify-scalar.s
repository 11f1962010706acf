# max(x, 0) on the scalar core, without branches: the signs of the inputs cannot be predicted.

.macro keep_positive index, x, unused
  .if IS_FLOAT
    float_op fmax, f\x, f\x, f0
  .else
    max     x\x, x\x, zero
  .endif
.endm

.macro test_sign index, x, mask
    sgtz    x\mask, x\x
.endm

.macro make_mask index, x, mask
    neg     x\mask, x\mask
.endm

.macro apply_mask index, x, mask
    and     x\x, x\x, x\mask
.endm

# Streams `count` elements from a0 through the rectifier and the `later` stages. For floating point, f0 must be zero.
.macro rectify count, later:vararg
  .if HAS_MAXIMUM
    stream  \count, ELEMENT_BYTES, ELEMENT_BYTES, 0, load_one, keep_positive, \later
  .else
    stream  \count, ELEMENT_BYTES, ELEMENT_BYTES, 0, load_one, test_sign, make_mask, apply_mask, \later
  .endif
.endm
