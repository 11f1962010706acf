# An FIR filter. Eight outputs are summed together, and the samples pass through eight registers in rotation: at the
# next tap, each output needs the sample that its neighbour has now. So two loads feed eight multiplies.
#
#   16 to 23   the sums                       a0, a1   point into samples and output
#   24 to 31   the samples                    a2, a3   point into coefficients, and past their looped part
#   14, 15     this coefficient, the next     ra       the end of the whole groups of outputs
#   6 to 9     integer products

    .include "../include/common.s"
    .include "../include/elements.s"

.equ GROUP, 8
.equ LOOPED_TAPS, (TAPS - 1) / GROUP * GROUP

# TAP is already the next tap here, counted from where the pointers are. Outputs 4 apart share a product register.
.macro multiply_output index, sum, product, partner, coefficient, sample, next_sample
  .if \index < OUTPUTS
    .if \index % 4 + 4 < OUTPUTS
      accumulate \sum, \coefficient, \sample, \product, \partner
    .else
      accumulate \sum, \coefficient, \sample, \product, \sum
    .endif
    .if \index == OUTPUTS - 1 && HAS_NEXT_TAP
      load_element \next_sample, (TAP+\index)*ELEMENT_BYTES, a0
    .endif
  .endif
.endm

.macro multiply_taps count, c, next_c, x0, x1, x2, x3, x4, x5, x6, x7
    .set TAP, TAP + 1
    .set HAS_NEXT_TAP, LOOPED_TAPS * PAST_LOOP + TAP < TAPS
    multiply_output 0, 16, 6, 20, \c, \x0, \x1
  .if HAS_NEXT_TAP
    load_element \next_c, TAP*ELEMENT_BYTES, a2
  .endif
    multiply_output 1, 17, 7, 21, \c, \x1, \x2
    multiply_output 2, 18, 8, 22, \c, \x2, \x3
    multiply_output 3, 19, 9, 23, \c, \x3, \x4
    multiply_output 4, 20, 6, 16, \c, \x4, \x5
    multiply_output 5, 21, 7, 17, \c, \x5, \x6
    multiply_output 6, 22, 8, 18, \c, \x6, \x7
    multiply_output 7, 23, 9, 19, \c, \x7, \x0
  .if TAP < \count
    multiply_taps \count, \next_c, \c, \x1, \x2, \x3, \x4, \x5, \x6, \x7, \x0
  .endif
.endm

.macro run_taps count, past_loop
    .set PAST_LOOP, \past_loop
    .set TAP, 0
    multiply_taps \count, 14, 15, 24, 25, 26, 27, 28, 29, 30, 31
.endm

.macro start_output index, sum, sample, product
  .if \index < OUTPUTS
    load_element \sample, \index*ELEMENT_BYTES, a0
    clear_scalar \sum
    .if IS_FLOAT == 0 && \index < 4
      clear_scalar \product
    .endif
  .endif
.endm

# The last of the outputs that share a product register is still owed its product.
.macro finish_output index, sum, sample, product
  .if \index < OUTPUTS
    .if IS_FLOAT == 0 && \index + 4 >= OUTPUTS
      add     x\sum, x\sum, x\product
    .endif
    store_element \sum, \index*ELEMENT_BYTES, a1
  .endif
.endm

.macro each_output action
    \action 0, 16, 24, 6
    \action 1, 17, 25, 7
    \action 2, 18, 26, 8
    \action 3, 19, 27, 9
    \action 4, 20, 28, 6
    \action 5, 21, 29, 7
    \action 6, 22, 30, 8
    \action 7, 23, 31, 9
.endm

.macro filter_group outputs
    .set OUTPUTS, \outputs
    la      a2, coefficients
    load_element 14, 0, a2
    each_output start_output
  .if LOOPED_TAPS
.Ltaps\@:
    run_taps GROUP, 0
    addi    a2, a2, GROUP * ELEMENT_BYTES
    addi    a0, a0, GROUP * ELEMENT_BYTES
    bne     a2, a3, .Ltaps\@
  .endif
    run_taps TAPS-LOOPED_TAPS, 1
    add_constant a0, a0, (GROUP-LOOPED_TAPS)*ELEMENT_BYTES
    each_output finish_output
    addi    a1, a1, GROUP * ELEMENT_BYTES
.endm

    begin_kernel fir
    la      a0, samples
    la      a1, output
    la      a3, coefficients + LOOPED_TAPS * ELEMENT_BYTES
.if N >= GROUP
    add_constant ra, a1, N/GROUP*GROUP*ELEMENT_BYTES
.Lgroups:
    filter_group GROUP
    bne     a1, ra, .Lgroups
.endif
.if N % GROUP
    filter_group N%GROUP
.endif
    end_kernel
