# A scalar loop over independent elements: see `stream`, at the end.
#
# Elements go in batches of 8, through stages such as load, multiply and store. One half of a batch is a stage behind
# the other, and their instructions alternate. So results are ready when they are needed, and unlike instructions pair.

.equ STREAM_BATCH, 8
.equ STREAM_UNROLL, 2 * STREAM_BATCH

.macro if_in_batch stage, index, a, b
  .ifnb \stage
    .if \index < BATCH_LENGTH
      \stage (BATCH_START+\index), \a, \b
    .endif
  .endif
.endm

.macro run_stages behind, ahead, later:vararg
    if_in_batch \behind, 4, 20, 28
    if_in_batch \ahead, 0, 16, 24
    if_in_batch \behind, 5, 21, 29
    if_in_batch \ahead, 1, 17, 25
    if_in_batch \behind, 6, 22, 30
    if_in_batch \ahead, 2, 18, 26
    if_in_batch \behind, 7, 23, 31
    if_in_batch \ahead, 3, 19, 27
  .ifnb \ahead
    run_stages \ahead, \later
  .endif
.endm

.macro run_batches length, step0, step1, step2, stages:vararg
    .set BATCH_START, 0
  .rept ((\length) + STREAM_BATCH - 1) / STREAM_BATCH
    .set BATCH_LENGTH, (\length) - BATCH_START
    run_stages , \stages
    .set BATCH_START, BATCH_START + STREAM_BATCH
  .endr
    addi    a0, a0, (\length) * (\step0)
  .if \step1
    addi    a1, a1, (\length) * (\step1)
  .endif
  .if \step2
    addi    a2, a2, (\length) * (\step2)
  .endif
.endm

# Takes `count` elements through the stages, and moves a0, a1 and a2 on by their steps, in bytes, for each. A stage is
# a macro that is given the element's index from those pointers, and the numbers of two registers that are its own.
# It overwrites t0, a5 and registers 16 to 31.
.macro stream count, step0, step1, step2, stages:vararg
  .if (\count) >= STREAM_UNROLL
    add_constant a5, a0, (\count)/STREAM_UNROLL*STREAM_UNROLL*(\step0)
.Lbatches\@:
    run_batches STREAM_UNROLL, \step0, \step1, \step2, \stages
    bne     a0, a5, .Lbatches\@
  .endif
  .if (\count) % STREAM_UNROLL
    run_batches (\count)%STREAM_UNROLL, \step0, \step1, \step2, \stages
  .endif
.endm

# The usual first and last stages: operands come from a0 and a2, and results go to a1.
.macro load_one index, a, b
    load_element \a, \index*ELEMENT_BYTES, a0
.endm

.macro load_two index, a, b
    load_element \a, \index*ELEMENT_BYTES, a0
    load_element \b, \index*ELEMENT_BYTES, a2
.endm

.macro store_one index, a, b
    store_element \a, \index*ELEMENT_BYTES, a1
.endm

# From a0 to a1, which both move on.
.macro copy_elements count
    stream  \count, ELEMENT_BYTES, ELEMENT_BYTES, 0, load_one, store_one
.endm
