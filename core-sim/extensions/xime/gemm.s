# matrix_c = matrix_a times matrix_b, a tile of C at a time. The tiles are as large as the machine grants, so the same
# code suits any VLEN and both kinds of product. A is in v0, B in v8 and C in v16.
#
#   a0, a1, a2   the panel of A, and the tile in B and in C    s0, s1, s2   the largest rows, depth and columns
#   a3, a4       rows and columns left                         s3, s4       this tile's rows and columns
#   a5, a6, a7   where A, B and C lie in memory                s5, s6       bytes of A and of B in a whole step
#   t3, t4, t5   the step in A and in B, and the end in A      s7, s8       bytes of A in all whole steps; depth left

    .include "../../kernels/include/common.s"
    .include "../../kernels/include/elements.s"

.ifdef TYPE_BFLOAT16
    .equ FACTOR_SHIFT, 1
.else
    .equ FACTOR_SHIFT, ELEMENT_SHIFT
.endif

.equ STRIDE_BITS, __riscv_xlen / 2 - 1
.equ LONGEST_SIDE, 4096

# Rows that lie too far apart for a stride are taken one at a time.
.set MOST_ROWS, LONGEST_SIDE
.set MOST_DEPTH, LONGEST_SIDE
.if (N | K) >> STRIDE_BITS
    .set MOST_ROWS, 1
.endif
.if N >> STRIDE_BITS
    .set MOST_DEPTH, 1
.endif

.macro place_tile rd, pitch, role
    li      \rd, (\pitch) % (1 << STRIDE_BITS) | (1 << STRIDE_BITS) | (\role << (2 * STRIDE_BITS))
.endm

.macro ask_shape rd, rows, columns, role
    slli    \rd, \columns, 16
    or      \rd, \rd, \rows
  .ifdef TYPE_BFLOAT16
    vfwmts  \rd, \rd, e16, \role, rmo
  .else
    .irp bits, 8, 16, 32, 64
      .if \bits == ELEMENT_BITS && IS_FLOAT
        vfmts   \rd, \rd, e\bits, \role, rmo
      .elseif \bits == ELEMENT_BITS
        vmts    \rd, \rd, e\bits, \role, rmo
      .endif
    .endr
  .endif
.endm

.macro read_side rd, shape, lowest_bit
    slli    \rd, \shape, __riscv_xlen - 13 - \lowest_bit
    srli    \rd, \rd, __riscv_xlen - 13
.endm

.macro take_least rd, one, other
    mv      \rd, \one
    bleu    \one, \other, .Lleast\@
    mv      \rd, \other
.Lleast\@:
.endm

.macro set_shapes depth
    ask_shape t0, s3, s4, mtc
    ask_shape t1, s3, \depth, mta
    ask_shape t2, \depth, s4, mtb
    vmmset  t0, t1, t2
.endm

.macro clear_group register, elements
  .if SUM_BYTES == 8
    vsetvli t0, \elements, e64, m8, ta, ma
  .else
    vsetvli t0, \elements, e32, m8, ta, ma
  .endif
    vmv.v.i \register, 0
.endm

# B comes first, because an inner product needs all of it for the first row of A.
.macro multiply_step
    vmlt    v8, (t4), a6
    vmlt    v0, (t3), a5
  .if IS_FLOAT
    vfmmacc.vv v16, v0, v8
  .else
    vmmacc.vv v16, v0, v8
  .endif
.endm

    begin_kernel gemm
    li      t1, MOST_ROWS
    li      t2, MOST_DEPTH
    li      t3, LONGEST_SIDE
    ask_shape t0, t1, t2, mta
    read_side s0, t0, 0
    read_side s1, t0, 13
    ask_shape t0, t3, t3, mtc
    read_side t1, t0, 0
    read_side s2, t0, 13
    mul     s9, t1, s2                  # the elements of the largest C
    li      t0, K
    addi    s8, s1, -1                  # a granted side is a power of two
    and     s8, s8, t0
    sub     s7, t0, s8
    slli    s7, s7, FACTOR_SHIFT
    slli    s5, s1, FACTOR_SHIFT
    li      t0, N
    mul     s6, s5, t0
    place_tile a5, K, 0
    place_tile a6, N, 1
    place_tile a7, N, 2
    la      a0, matrix_a
    la      a2, matrix_c
    li      a3, M

.Lpanels:
    take_least s3, a3, s0
    la      a1, matrix_b
    li      a4, N
.Ltiles:
    take_least s4, a4, s2
    clear_group v16, s9
    sub     t0, s9, t0
    clear_group v24, t0
    mv      t3, a0
    mv      t4, a1
    beqz    s7, .Llast_step
    add     t5, a0, s7
    set_shapes s1
.Lsteps:
    multiply_step
    add     t3, t3, s5
    add     t4, t4, s6
    bne     t3, t5, .Lsteps
    beqz    s8, .Lstore
.Llast_step:
    set_shapes s8
    multiply_step
.Lstore:
    vmst    v16, (a2), a7
    sub     a4, a4, s4
    slli    t0, s4, FACTOR_SHIFT
    slli    t1, s4, SUM_SHIFT
    add     a1, a1, t0
    add     a2, a2, t1
    bnez    a4, .Ltiles

    sub     a3, a3, s3
    li      t0, K << FACTOR_SHIFT
    li      t1, N * SUM_BYTES
    addi    t2, s3, -1
    mul     t0, t0, s3
    mul     t1, t1, t2
    add     a0, a0, t0
    add     a2, a2, t1
    bnez    a3, .Lpanels
    end_kernel
