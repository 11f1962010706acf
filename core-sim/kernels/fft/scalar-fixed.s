# The stages in fixed point, on the integer registers. A butterfly's sums are exact, and are scaled as they are stored.
#
#   x16 to x23   point into the inputs       a0, a1, a2   point into the cosines of the three factors
#   a3, a4       point into the outputs      a5           the end of the first input

.equ FRACTION_BITS, 15

    locals STAGE_INPUT, STAGE_OUTPUT, STAGE_FACTORS

.macro fetch_into register, pointer
    lh      \register, BUTTERFLY*ELEMENT_BYTES(\pointer)
.endm

.macro sum_and_difference sum, difference, first, second
    add     \sum, \first, \second
    sub     \difference, \first, \second
.endm

# Leaves the four outputs in (x29, x5), (x25, x31), (x24, x28) and (x26, x30).
.macro exact_butterfly_4
    fetch_into x24, x16
    fetch_into x26, x18
    fetch_into x25, x17
    fetch_into x27, x19
    fetch_into x28, x20
    fetch_into x30, x22
    sum_and_difference x5, x26, x24, x26
    fetch_into x29, x21
    fetch_into x31, x23
    sum_and_difference x24, x27, x25, x27
    sum_and_difference x25, x30, x28, x30
    sum_and_difference x28, x31, x29, x31
    sum_and_difference x29, x24, x5, x24
    sum_and_difference x5, x28, x25, x28
    sum_and_difference x25, x26, x26, x31
    sub     x31, x30, x27
    add     x30, x30, x27
.endm

.macro fetch_factor pointer
    fetch_into t1, \pointer
  .if QUARTER_BYTES + UNROLL * ELEMENT_BYTES <= LARGEST_IMMEDIATE
    lh      t2, QUARTER_BYTES+BUTTERFLY*ELEMENT_BYTES(\pointer)
  .else
    add_constant t2, \pointer, QUARTER_BYTES, t2
    fetch_into t2, t2
  .endif
.endm

.macro put_output output, real, imaginary, shift
    srai    \real, \real, \shift
    srai    \imaginary, \imaginary, \shift
    sh      \real, (4*BUTTERFLY+\output)*ELEMENT_BYTES(a3)
    sh      \imaginary, (4*BUTTERFLY+\output)*ELEMENT_BYTES(a4)
.endm

# By the factor in (t1, t2). The next is fetched while the products are on their way.
.macro rotate_output output, real, imaginary, next
    mul     ra, \real, t1
    mul     s1, \imaginary, t2
    mul     \real, \real, t2
    mul     \imaginary, \imaginary, t1
  .ifnb \next
    fetch_factor \next
  .endif
    sub     ra, ra, s1
    add     \imaginary, \imaginary, \real
    put_output \output, ra, \imaginary, FRACTION_BITS+2
.endm

.macro twiddled_stage is_first
    spill   a0, STAGE_INPUT
    spill   a1, STAGE_OUTPUT
    spill   a2, STAGE_FACTORS
    point_to_inputs 4
    mv      a3, a1
    add_constant a4, a1, PART_BYTES
    mv      a0, a2
    add_constant a1, a0, 2*QUARTER_BYTES
    add_constant a2, a1, 2*QUARTER_BYTES
    mv      a5, x17
.Lbutterflies\@:
    .set BUTTERFLY, 0
  .rept UNROLL
    .if BUTTERFLY < N / 4
      exact_butterfly_4
      fetch_factor a0
      put_output 0, x29, x5, 2
      rotate_output 1, x25, x31, a1
      rotate_output 2, x24, x28, a2
      rotate_output 3, x26, x30
      .set BUTTERFLY, BUTTERFLY + 1
    .endif
  .endr
    advance x16, x17, x18, x19, x20, x21, x22, x23, a0, a1, a2
    addi    a3, a3, 4 * BUTTERFLY * ELEMENT_BYTES
    addi    a4, a4, 4 * BUTTERFLY * ELEMENT_BYTES
    bne     x16, a5, .Lbutterflies\@
    reload  a0, STAGE_INPUT
    reload  a1, STAGE_OUTPUT
    reload  a2, STAGE_FACTORS
.endm

.macro scale_and_scatter shift, numbers:vararg
  .irp number, \numbers
    srai    x\number, x\number, \shift
  .endr
    scatter \numbers
.endm

.macro finish_butterfly
  .if LAST_RADIX == 4
    exact_butterfly_4
    scale_and_scatter 2, 29, 25, 24, 26, 5, 31, 28, 30
  .else
    fetch_into x24, x16
    fetch_into x25, x17
    fetch_into x26, x20
    fetch_into x27, x21
    sum_and_difference x28, x25, x24, x25
    sum_and_difference x29, x27, x26, x27
    scale_and_scatter 1, 28, 25, 29, 27
  .endif
.endm
