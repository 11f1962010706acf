# The stages in floating point. After the first, the butterflies of a turn share their twiddle factors.
#
#   x16 to x23   point into the inputs       x24 to x29   point into the factors, which go to f1, f3, and so on to f11
#   a3, a4       point into the outputs      a5           the end of the first input

.macro fetch number, pointer
    load_element \number, BUTTERFLY*ELEMENT_BYTES, \pointer
.endm

.macro combine operands:vararg
    scalar_op \operands
.endm

.macro put_part number, output, pointer
    store_element \number, (4*BUTTERFLY+\output)*ELEMENT_BYTES, \pointer
.endm

.macro twiddled_butterfly loads_factors
  .if \loads_factors
    fetch   1, x24
    fetch   3, x25
    fetch   5, x26
    fetch   7, x27
    fetch   9, x28
    fetch   11, x29
  .endif
    butterfly_4
    float_op fmul, f16, f10, f3
    float_op fmul, f18, f2, f3
    put_part 0, 0, a3
    float_op fmul, f20, f12, f7
    float_op fmul, f22, f4, f7
    put_part 8, 0, a4
    float_op fmul, f24, f14, f11
    float_op fmul, f26, f6, f11
    float_op fmsub, f2, f2, f1, f16
    float_op fmadd, f10, f10, f1, f18
    float_op fmsub, f4, f4, f5, f20
    float_op fmadd, f12, f12, f5, f22
    float_op fmsub, f6, f6, f9, f24
    put_part 2, 1, a3
    float_op fmadd, f14, f14, f9, f26
    put_part 10, 1, a4
    put_part 4, 2, a3
    put_part 12, 2, a4
    put_part 6, 3, a3
    put_part 14, 3, a4
.endm

.macro twiddled_stage is_first
    point_to_inputs 4
    mv      x24, a2
    add     x25, x24, t0
    add     x26, x25, t0
    add     x27, x26, t0
    add     x28, x27, t0
    add     x29, x28, t0
    mv      a3, a1
    add_constant a4, a1, PART_BYTES
    mv      a5, x17
.Lbutterflies\@:
    .set BUTTERFLY, 0
  .rept UNROLL
    .if BUTTERFLY < N / 4
      twiddled_butterfly (\is_first||BUTTERFLY==0)
      .set BUTTERFLY, BUTTERFLY + 1
    .endif
  .endr
    advance x16, x17, x18, x19, x20, x21, x22, x23, x24, x25, x26, x27, x28, x29
    addi    a3, a3, 4 * BUTTERFLY * ELEMENT_BYTES
    addi    a4, a4, 4 * BUTTERFLY * ELEMENT_BYTES
    bne     x16, a5, .Lbutterflies\@
.endm

.macro finish_butterfly
    last_butterfly scatter
.endm
