# What `scalar` and `rvv` share: decimation in frequency, with the same geometry in every stage (Pease's form).
#
# Butterfly j reads the elements j, j + N/4, j + N/2 and j + 3N/4, and writes its outputs, times their twiddle factors,
# to 4j to 4j + 3 of another buffer. So every stage is one loop over N/4 butterflies, with loads at unit stride. The
# last has radix 4 or 2 and no factors, and scatters its outputs into the order of frequency.
#
# The real parts of a butterfly are in registers 0, 2, 4 and 6, and the imaginary parts in 8, 10, 12 and 14. The variant
# brings `fetch`, `combine`, and the stages, which go from a0 to a1 with factors from a2.

.equ PART_BYTES, N * ELEMENT_BYTES
.equ QUARTER_BYTES, PART_BYTES / 4
.equ LAST_BUTTERFLIES, N / LAST_RADIX

    scratch scratch_even, 2*PART_BYTES
    scratch scratch_odd, 2*PART_BYTES

# Points x16 to x19 at the real parts of the inputs, and x20 to x23 at the imaginary parts.
.macro point_to_inputs radix
    mv      x16, a0
    li      t0, PART_BYTES / \radix
    add     x17, x16, t0
  .if \radix == 4
    add     x18, x17, t0
    add     x19, x18, t0
    add     x20, x19, t0
    add     x21, x20, t0
    add     x22, x21, t0
    add     x23, x22, t0
  .else
    add     x20, x17, t0
    add     x21, x20, t0
  .endif
.endm

# Loads alternate with the additions of those before them.
.macro butterfly_4
    fetch   0, x16
    fetch   4, x18
    fetch   8, x20
    combine add, 16, 0, 4
    fetch   12, x22
    combine sub, 18, 0, 4
    fetch   2, x17
    combine add, 20, 8, 12
    fetch   6, x19
    combine sub, 22, 8, 12
    fetch   10, x21
    combine add, 24, 2, 6
    fetch   14, x23
    combine sub, 26, 2, 6
    combine add, 28, 10, 14
    combine sub, 30, 10, 14

    combine add, 0, 16, 24
    combine sub, 4, 16, 24
    combine sub, 10, 22, 26             # outputs 1 and 3 turn the second difference by -i and i
    combine add, 14, 22, 26
    combine add, 2, 18, 30
    combine sub, 6, 18, 30
    combine sub, 12, 20, 28
    combine add, 8, 20, 28
.endm

.macro butterfly_2
    fetch   16, x16
    fetch   18, x17
    fetch   20, x20
    combine add, 0, 16, 18
    fetch   22, x21
    combine sub, 2, 16, 18
    combine add, 8, 20, 22
    combine sub, 10, 20, 22
.endm

# A butterfly of the last stage. `put` takes its parts in the order in which they lie, LAST_BUTTERFLIES elements apart.
.macro last_butterfly put
  .if LAST_RADIX == 4
    butterfly_4
    \put    0, 2, 4, 6, 8, 10, 12, 14
  .else
    butterfly_2
    \put    0, 2, 8, 10
  .endif
.endm

.macro transform
    la      a0, signal
  .if TWIDDLED_STAGES
    la      a1, scratch_even
    la      a2, twiddles
    twiddled_stage 1
    la      a0, scratch_even
  .endif
  .if TWIDDLED_STAGES > 1
    la      a1, scratch_odd
    li      s0, TWIDDLED_STAGES - 1
.Lstages:
    add_constant a2, a2, 6*QUARTER_BYTES
    twiddled_stage 0
    mv      t0, a0
    mv      a0, a1
    mv      a1, t0
    addi    s0, s0, -1
    bnez    s0, .Lstages
  .endif
    la      a1, spectrum
    la      a2, places
    last_stage
.endm
