# The FFT on the scalar core; stages.s gives the method. A turn of a loop does four butterflies.

    .include "../include/common.s"
    .include "../include/elements.s"
    .include "stages.s"
.if IS_FLOAT
    .include "scalar-float.s"
.else
    .include "scalar-fixed.s"
.endif

    set_least UNROLL, 4, LAST_BUTTERFLIES

.macro advance pointers:vararg
  .irp pointer, \pointers
    addi    \pointer, \pointer, BUTTERFLY * ELEMENT_BYTES
  .endr
.endm

# t1 is the place of the first part, and a3 the bytes from one to the next.
.macro scatter first, others:vararg
    add     t1, t1, a1
    store_element \first, 0, t1
  .irp number, \others
    add     t1, t1, a3
    store_element \number, 0, t1
  .endr
.endm

.macro last_stage
    point_to_inputs LAST_RADIX
    mv      a3, t0
    mv      a5, x17
.Llast:
    .set BUTTERFLY, 0
  .rept UNROLL
    lw      t1, 4 * BUTTERFLY(a2)
    finish_butterfly
    .set BUTTERFLY, BUTTERFLY + 1
  .endr
    advance x16, x17, x20, x21
  .if LAST_RADIX == 4
    advance x18, x19, x22, x23
  .endif
    addi    a2, a2, 4 * UNROLL
    bne     x16, a5, .Llast
.endm

    begin_kernel fft
    transform
    end_kernel
