# A layer in tiles: see `convolve`, at the end.
#
# A tile is a strip of one output row in up to 16 channels, and stays in v0 to v15. Each step adds as many input
# channels as fit in four registers. Steps take turns at two sets of those, so that loads overlap the arrays' work, and
# a tile is stored only once the next one's first loads are under way.
#
#   s0, s1, s2     the most positions, channels and depth     a0, a1, a2   the positions, channels and depth of this step
#   s3, s4, s5     the tile's column, first channel and row   a3, a4, a5   its weights and inputs, and the depth left
#   s6, s7, s8     the last tile's place, positions, channels a6, a7       the bytes of a step in the weights and inputs
#   s9             the bytes of an output channel             s10          the tile's place, or 0 once it has begun

.ifdef TYPE_INT4
    .equ PRECISION, 4
.else
    .equ PRECISION, ELEMENT_BITS
.endif
.equ PACKED_CHANNELS, (16 / PRECISION) * (16 / PRECISION)
.equ OPERAND_REGISTERS, 4
.equ TILE_CHANNELS, 16
.equ TAPS, FILTER * FILTER
.equ FILTER_BYTES, IN_CHANNELS * TAPS * ELEMENT_BYTES
.equ LINE_BYTES, (WIDTH + FILTER - 1) * ELEMENT_BYTES
.equ PLANE_BYTES, (HEIGHT + FILTER - 1) * LINE_BYTES

.macro keep_least rd, rs
    bleu    \rd, \rs, .Lkept\@
    mv      \rd, \rs
.Lkept\@:
.endm

.macro keep_within rd, limit
    li      t0, \limit
    keep_least \rd, t0
.endm

# rd += rs * factor.
.macro add_product rd, rs, factor
    li      t0, \factor
    mul     t0, t0, \rs
    add     \rd, \rd, t0
.endm

.macro configure_with dataflow
  .irp bits, 4, 8, 16
    .if \bits == PRECISION
      vsacfg  zero, e\bits, \dataflow, FILTER
    .endif
  .endr
.endm

.macro configure
  .ifdef SPEED_DATAFLOW_MM
    configure_with mm
  .endif
  .ifdef SPEED_DATAFLOW_FFCS
    configure_with ffcs
  .endif
  .ifdef SPEED_DATAFLOW_CF
    configure_with cf
  .endif
  .ifdef SPEED_DATAFLOW_FF
    configure_with ff
  .endif
    li      t0, FILTER_BYTES
    li      t1, PLANE_BYTES
    li      t2, LINE_BYTES
    vsastride t0, t1, t2
.endm

# Sets s0, s1 and s2. Channels give way until a step is deep enough to fill a cell.
.macro choose_tile
    csrr    t1, vlenb
    srli    s0, t1, SUM_SHIFT
    li      t0, OPERAND_REGISTERS * 8 / PRECISION
    mul     t1, t1, t0                  # the elements of an operand
    li      t0, FILTER
    divu    t2, t1, t0                  # of one line in each input channel
    addi    t0, t2, 1 - FILTER
    keep_least s0, t0
    keep_within s0, WIDTH
    addi    t0, s0, FILTER - 1
    divu    s2, t2, t0
    keep_within s2, IN_CHANNELS
    li      t0, TAPS
    divu    t1, t1, t0                  # the filters of an operand
    mv      t2, s2
    keep_within t2, PACKED_CHANNELS
    li      s1, 2 * TILE_CHANNELS
.Lfewer:
    srli    s1, s1, 1
    divu    t3, t1, s1
    bltu    t3, t2, .Lfewer
    keep_least s2, t3
    andi    t0, s2, -PACKED_CHANNELS
    beqz    t0, .Lchosen
    mv      s2, t0
.Lchosen:
    li      a6, 0
    li      a7, 0
    add_product a6, s2, TAPS*ELEMENT_BYTES
    add_product a7, s2, PLANE_BYTES
.endm

.macro step weights, inputs
    mv      a2, s2
    keep_least a2, a5
    vsashape a1, a2
  .if ELEMENT_BITS == 8
    vsale8.v \inputs, (a4)
    vsald8.v \weights, (a3)
  .else
    vsale16.v \inputs, (a4)
    vsald16.v \weights, (a3)
  .endif
    beqz    s10, .Lbegun\@
    jal     change_sums
.Lbegun\@:
    vsam.vv v0, \weights, \inputs
    sub     a5, a5, a2
    add     a3, a3, a6
    add     a4, a4, a7
    bnez    a5, .Lstepped\@
    jal     next_tile
.Lstepped\@:
.endm

.macro each_channel action, count
    mv      t1, \count
  .irp sums, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15
    beqz    t1, .Ldone\@
    \action v\sums
    addi    t1, t1, -1
  .endr
.Ldone\@:
.endm

.macro store_channel sums
    vse32.v \sums, (s6)
    add     s6, s6, s9
.endm

.macro clear_channel sums
    vmv.v.i \sums, 0
.endm

.macro store_tile
    vsetvli zero, s7, e32, m1, ta, ma
    each_channel store_channel, s8
.endm

# From the labels of the filters and of the image with its border, to that of the output.
.macro convolve filters, image, output
    configure
    choose_tile
    li      s9, HEIGHT * WIDTH * SUM_BYTES
  .irp register, s3, s4, s5, s7, s8
    li      \register, 0
  .endr
    jal     begin_tile
.Lsteps:
    step    v16, v20
    step    v24, v28
    j       .Lsteps

change_sums:
    store_tile
    vsetvli s7, a0, e32, m1, ta, ma
    each_channel clear_channel, a1
    mv      s6, s10
    mv      s8, a1
    li      s10, 0
    ret

next_tile:
    add     s4, s4, a1
    li      t0, OUT_CHANNELS
    bne     s4, t0, begin_tile
    li      s4, 0
    add     s3, s3, a0
    li      t0, WIDTH
    bne     s3, t0, begin_tile
    li      s3, 0
    addi    s5, s5, 1
    li      t0, HEIGHT
    beq     s5, t0, .Lfinished
begin_tile:
    li      a0, WIDTH
    sub     a0, a0, s3
    keep_least a0, s0
    vsetvli zero, a0, e32, m1, ta, ma
    li      a1, OUT_CHANNELS
    sub     a1, a1, s4
    keep_least a1, s1
    li      a5, IN_CHANNELS
    la      a3, \filters
    add_product a3, s4, FILTER_BYTES
    la      a4, \image
    add_product a4, s5, LINE_BYTES
    add_product a4, s3, ELEMENT_BYTES
    la      s10, \output
    add_product s10, s4, HEIGHT*WIDTH*SUM_BYTES
    add_product s10, s5, WIDTH*SUM_BYTES
    add_product s10, s3, SUM_BYTES
    ret

.Lfinished:
    store_tile
.endm
