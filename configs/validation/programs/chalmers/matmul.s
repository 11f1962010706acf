# The benchmark of the Chalmers thesis, from its description: 64 by 64 bytes times 64 by 64, the second transposed, with
# sums that wrap. Timing does not depend on the values, so all are zero. The file that includes this defines `dot`,
# which leaves at a2 the product of the rows at t0 and t1.

.equ N, 64

_start:
    call    matmul
    li      a0, 0
    li      a7, 93
    ecall

matmul:
    la      a0, a
    la      a2, c
    li      a3, N
.Lrows:
    la      a1, b
    li      a4, N
.Lcolumns:
    mv      t0, a0
    mv      t1, a1
    li      t2, N
    dot
    addi    a2, a2, 1
    addi    a4, a4, -1
    bnez    a4, .Lcolumns
    addi    a0, a0, N
    addi    a3, a3, -1
    bnez    a3, .Lrows
    ret

    .bss
a:  .zero   N * N
b:  .zero   N * N
c:  .zero   N * N
