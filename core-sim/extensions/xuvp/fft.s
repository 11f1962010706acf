# The FFT in radix 4, with vectors across a stage's butterflies and the twiddle factors of the other variants.
#
# It is in Stockham's form, which ends in the order of frequency. In a stage of span s, output o of butterfly j goes to
# 4 * (j - j % s) + j % s + o * s. Scatters do that within a strip, and stores once the span is as long as a strip.
# If one strip of whole registers holds all the butterflies, the signal stays in the registers from stage to stage.
#
#   a0, a1, a2   the stage's input, output and factors      a3, a4   the butterflies of a strip, and four times that
#   s0           the strip's first butterfly, in bytes      t1, t2   pointers

    .include "../../kernels/include/common.s"
    .include "heads.s"

.equ PART_BYTES, 2 * N
.equ BUTTERFLIES, (N + 3) / 4
.equ LONGEST_STRIP, 8192                # indices have 16 bits

# The registers make 32 runs, and a strip fills one.
.set STRIP, 1
.rept 16
  .if 2 * STRIP <= BUTTERFLIES && 2 * STRIP <= LONGEST_STRIP && 4 * STRIP <= UVP_REGISTERS / 32 * UVP_REGISTER_BYTES
    .set STRIP, 2 * STRIP
  .endif
.endr
.equ RUN, (2 * STRIP + UVP_REGISTER_BYTES - 1) / UVP_REGISTER_BYTES
.equ STAYS, STRIP == BUTTERFLIES && 2 * STRIP >= UVP_REGISTER_BYTES

# Inputs and halves have four real runs and then four imaginary ones. Outputs and factors have pairs of the two.
.equ INPUTS, 0
.equ HALVES, 8 * RUN
.equ OUTPUTS, 16 * RUN
.equ FACTORS, 24 * RUN
.equ PLACES, 28 * RUN

    scratch scratch_even, 2*PART_BYTES
    scratch scratch_odd, 2*PART_BYTES

.macro index_form vd, vs1, vs2, length
    uvp_index u\vd, \length, e16
.endm

.macro find_places
    set_csr vshamt, 0
    with_heads index_form, PLACES, 0, 0, a3
    li      t1, -SPAN
    on_scalar and, PLACES+RUN, t1, PLACES, a3
    li      t1, 3
    on_scalar muladd, PLACES, t1, PLACES+RUN, a3
    li      t1, SPAN
  .irp output, 1, 2, 3
    on_scalar add, PLACES+\output*RUN, t1, PLACES+(\output-1)*RUN, a3
  .endr
.endm

# Loads or stores the run `offset` bytes past t1.
.macro move_run name, head, offset, length=a3
    add_constant t2, t1, \offset
    on_memory \name, \head, t2, \length
.endm

# Runs `first` and `first + 2` become their half sum and half difference. A transform of 2 points has no odd runs.
.macro halve first
  .if N > 2 || \first % 2 == 0
    .if STAGE == 0 || STAYS == 0
      move_run load, INPUTS+\first*RUN, \first*N/2
      move_run load, INPUTS+(\first+2)*RUN, (\first+2)*N/2
    .endif
    on_vectors sadd, HALVES+\first*RUN, INPUTS+\first*RUN, INPUTS+(\first+2)*RUN, a3
    on_vectors ssub, HALVES+(\first+2)*RUN, INPUTS+\first*RUN, INPUTS+(\first+2)*RUN, a3
  .endif
.endm

.macro first_halves
    add     t1, a0, s0
    set_csr vshamt, 1
  .irp first, 0, 1, 4, 5
    halve   \first
  .endr
.endm

# Each part of an output is the sum or difference of two runs of halves.
.macro find_output output, real_name, real_first, real_second, imaginary_name, imaginary_first, imaginary_second
    .set RESULT, OUTPUTS + 2 * \output * RUN
    set_csr vshamt, 1
    on_vectors \real_name, RESULT, HALVES+\real_first*RUN, HALVES+\real_second*RUN, a3
    on_vectors \imaginary_name, RESULT+RUN, HALVES+\imaginary_first*RUN, HALVES+\imaginary_second*RUN, a3
  .if \output > 0 && STAGE < TWIDDLED_STAGES
    .set FACTOR, FACTORS + \output % 2 * 2 * RUN
    add     t1, a2, s0
    move_run load, FACTOR, (\output-1)*N
    move_run load, FACTOR+RUN, (\output-1)*N+N/2
    set_csr vshamt, 15
    on_vectors cplxmul, RESULT, RESULT, FACTOR, a3
  .endif
.endm

.macro scatter_output output
  .irp part, 0, 1
    on_vectors scatter, INPUTS+4*\part*RUN, OUTPUTS+(2*\output+\part)*RUN, PLACES+\output*RUN, a3
  .endr
.endm

# Points t1 to the place of the strip's first output.
.macro point_to_output
    li      t1, -2 * SPAN
    and     t1, t1, s0
    slli    t2, t1, 1
    add     t1, t1, t2
    add     t1, t1, s0
    add     t1, t1, a1
.endm

.macro store_output output
    point_to_output
  .irp part, 0, 1
    move_run store, OUTPUTS+(2*\output+\part)*RUN, \part*PART_BYTES+2*\output*SPAN
  .endr
.endm

# An output is put away as soon as it can be, since permutation and memory are slower than arithmetic.
.macro make_output output, recipe:vararg
    find_output \output, \recipe
  .if SPAN >= STRIP
    store_output \output
  .else
    scatter_output \output
  .endif
.endm

.macro radix_4_strip
    first_halves
    make_output 0, sadd, 0, 1, sadd, 4, 5
    make_output 1, sadd, 2, 7, ssub, 6, 3
    make_output 2, ssub, 0, 1, ssub, 4, 5
    make_output 3, ssub, 2, 7, sadd, 6, 3
  .if SPAN < STRIP && STAYS == 0
    point_to_output
    move_run store, INPUTS, 0, a4
    move_run store, INPUTS+4*RUN, PART_BYTES, a4
  .endif
.endm

# The halves are the outputs.
.macro radix_2_strip
    first_halves
    add     t1, a1, s0
  .irp run, 0, 2, 1, 3, 4, 6, 5, 7
    .if N > 2 || \run % 2 == 0
      move_run store, HALVES+\run*RUN, \run*N/2
    .endif
  .endr
.endm

.macro stage strip
  .if STAGE == TWIDDLED_STAGES
    la      a1, spectrum
  .elseif STAGE % 2
    la      a1, scratch_odd
  .else
    la      a1, scratch_even
  .endif
  .if SPAN < STRIP && STAGE < TWIDDLED_STAGES
    find_places
  .endif
    li      s0, 0
.Lstrips\@:
    forget_heads
    \strip
    add_constant s0, s0, 2*STRIP
    li      t0, 2 * BUTTERFLIES
    bne     s0, t0, .Lstrips\@
    mv      a0, a1
    add_constant a2, a2, 3*N
    .set STAGE, STAGE + 1
    .set SPAN, 4 * SPAN
.endm

    begin_kernel fft
    la      a0, signal
    la      a2, twiddles
    li      a3, STRIP
    li      a4, 4 * STRIP
    uvp_vsetcsr vsglen, a4
    .set STAGE, 0
    .set SPAN, 1
.rept TWIDDLED_STAGES
    stage   radix_4_strip
.endr
.if LAST_RADIX == 4
    stage   radix_4_strip
.else
    stage   radix_2_strip
.endif
    end_kernel
