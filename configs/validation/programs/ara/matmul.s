# C = A times B in float64, N by N, blocked as Ara's fmatmul is: a tile is 16 rows of C at LMUL 1, and each step along
# the depth is a multiply-add and a scalar load for each row. The file that includes this sets N, to 16, 32 or 64.
# Timing does not depend on the values, so all are zero.

.equ PITCH, 8 * N

.macro each_row action, arguments:vararg
  .irp row, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15
    \action \row, \arguments
  .endr
.endm

.macro clear row, unused:vararg
    vmv.v.i v\row, 0
.endm

.macro load_factor row, unused:vararg
    fld     f\row, 0(t0)
    add     t0, t0, a3
.endm

.macro load_b b
    vle64.v \b, (t1)
    add     t1, t1, a3
.endm

.macro multiply row, b, next_b
    vfmacc.vf v\row, f\row, \b
    load_factor \row
  .if \row == 0
    load_b  \next_b
  .endif
.endm

.macro multiply_and_store row, b
    vfmacc.vf v\row, f\row, \b
    vse64.v v\row, (a2)
    add     a2, a2, a3
.endm

.macro step b, next_b
    addi    t2, t2, 8
    mv      t0, t2
    each_row multiply, \b, \next_b
.endm

_start:
    call    matmul
    li      a0, 0
    li      a7, 93
    ecall

matmul:
    la      a1, b
    la      a5, c
    li      a3, PITCH
    li      a6, N
.Lstrips:
    vsetvli a7, a6, e64, m1, ta, ma
    la      a0, a
    mv      a2, a5
    li      a4, N
.Ltiles:
    each_row clear
    mv      t0, a0
    each_row load_factor
    mv      t1, a1
    load_b  v16
    mv      t2, a0
    addi    t3, a0, PITCH - 8
.Lsteps:
    step    v16, v17
    beq     t2, t3, .Llast
    step    v17, v16
    j       .Lsteps
.Llast:
    each_row multiply_and_store, v17
    slli    t0, a3, 4
    add     a0, a0, t0
    addi    a4, a4, -16
    bnez    a4, .Ltiles
    sub     a6, a6, a7
    slli    a7, a7, 3
    add     a1, a1, a7
    add     a5, a5, a7
    bnez    a6, .Lstrips
    ret

    .bss
    .balign 64
a:  .zero   N * PITCH
b:  .zero   N * PITCH
c:  .zero   N * PITCH
