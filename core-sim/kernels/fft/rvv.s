# The FFT with vectors across a stage's butterflies; stages.s gives the method. Segment stores interleave the outputs.
# Sixteen values are live, and a segment has four fields, so LMUL is 2.
#
#   x16 to x23   point into the inputs       t2, ra   point into the factors, and the bytes from one row to the next
#   a3, a4       point into the outputs      a5, s1   butterflies left, and the bytes of a strip

    .include "../include/common.s"
    .include "../include/elements.s"
    .include "stages.s"

.macro fetch number, pointer
    load_elements v\number, \pointer
    add     \pointer, \pointer, s1
.endm

.macro combine name, vd, vs2, vs1
  .if IS_FLOAT
    vector_op \name, v\vd, v\vs2, v\vs1
  .else
    va\name\().vv v\vd, v\vs2, v\vs1   # fixed point halves every sum
  .endif
.endm

# (real, imaginary) times the next factor, which is loaded to (cosine, sine).
.macro rotate real, imaginary, cosine, sine
    load_elements \cosine, t1
    add     t1, t1, ra
    load_elements \sine, t1
    add     t1, t1, ra
  .if IS_FLOAT
    vfmul.vv v28, \imaginary, \sine
    vfmul.vv v30, \real, \sine
    vfmsub.vv \real, \cosine, v28
    vfmadd.vv \imaginary, \cosine, v30
  .else
    vsmul.vv v28, \imaginary, \sine
    vsmul.vv v30, \real, \sine
    vsmul.vv \real, \real, \cosine
    vsmul.vv \imaginary, \imaginary, \cosine
    vsub.vv \real, \real, v28
    vadd.vv \imaginary, \imaginary, v30
  .endif
.endm

.macro begin_strip
    next_strip a5
    sub     a5, a5, t0
    slli    s1, t0, ELEMENT_SHIFT
.endm

.macro twiddled_stage is_first
    point_to_inputs 4
    mv      ra, t0
    mv      t2, a2
    mv      a3, a1
    add_constant a4, a1, PART_BYTES
    li      a5, N / 4
.Lstrips\@:
    begin_strip
    butterfly_4
    mv      t1, t2
    rotate  v2, v10, v16, v18
    rotate  v4, v12, v20, v22
    rotate  v6, v14, v24, v26
    access_vector vsseg4e, ELEMENT_BYTES, v0, (a3)
    access_vector vsseg4e, ELEMENT_BYTES, v8, (a4)
    slli    t0, s1, 2
    add     t2, t2, s1
    add     a3, a3, t0
    add     a4, a4, t0
    bnez    a5, .Lstrips\@
.endm

.macro scatter numbers:vararg
    vle32.v v16, (a2)
    mv      t1, a1
  .irp number, \numbers
    vsuxei32.v v\number, (t1), v16
    add     t1, t1, ra
  .endr
.endm

.macro last_stage
    point_to_inputs LAST_RADIX
    mv      ra, t0
    li      a5, LAST_BUTTERFLIES
.Llast:
    begin_strip
    last_butterfly scatter
    slli    t0, t0, 2
    add     a2, a2, t0
    bnez    a5, .Llast
.endm

    begin_kernel fft
.if IS_FLOAT == 0
    csrwi   vxrm, 0                     # to the nearest
.endif
    transform
    end_kernel
