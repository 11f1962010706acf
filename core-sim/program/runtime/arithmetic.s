# What compilers call where a machine has no M, and for integers of two registers, whose low half comes first.

# A function that has one name on RV32 and another on RV64.
.macro helper on_rv32, on_rv64
  .if .Lxlen == 64
    function \on_rv64
  .else
    function \on_rv32
  .endif
.endm

.macro negate_pair low, high
    snez    t1, \low
    neg     \low, \low
    neg     \high, \high
    sub     \high, \high, t1
.endm

# Shifts left by one, and brings in the bit in t1. The bit shifted out is left in t1.
.macro shift_in register
    srli    t2, \register, .Lxlen - 1
    slli    \register, \register, 1
    or      \register, \register, t1
    mv      t1, t2
.endm

# Changes only a0 to a3, on which GCC's own library relies.
helper __mulsi3, __muldi3
.Lmultiply:
  .if .Lhas_m
    mul     a0, a0, a1
  .else
    mv      a2, a0
    li      a0, 0
1:  andi    a3, a1, 1
    beqz    a3, 2f
    add     a0, a0, a2
2:  srli    a1, a1, 1
    slli    a2, a2, 1
    bnez    a1, 1b
  .endif
    ret

# Leaves the remainder in a1. Changes only a0 to a3.
helper __udivsi3, __udivdi3
.Ldivide:
  .if .Lhas_m
    remu    a2, a0, a1
    divu    a0, a0, a1
    mv      a1, a2
  .else
    mv      a2, a1
    mv      a1, a0
    li      a0, -1
    beqz    a2, 5f
    li      a0, 0
    li      a3, 1                       # the bit of the quotient that the shifted divisor stands for
1:  bgeu    a2, a1, 3f
    bltz    a2, 3f
    slli    a2, a2, 1
    slli    a3, a3, 1
    j       1b
3:  bltu    a1, a2, 4f
    sub     a1, a1, a2
    or      a0, a0, a3
4:  srli    a2, a2, 1
    srli    a3, a3, 1
    bnez    a3, 3b
  .endif
5:  ret

# Leaves the remainder in a1. Changes only a0 to a5 and t1.
helper __divsi3, __divdi3
.Ldivide_signed:
    srai    a4, a0, .Lxlen - 1
    srai    a5, a1, .Lxlen - 1
    xor     a0, a0, a4
    sub     a0, a0, a4
    xor     a1, a1, a5
    sub     a1, a1, a5
    enter
    call    .Ldivide
    xor     a5, a5, a4
    xor     a0, a0, a5
    sub     a0, a0, a5
    xor     a1, a1, a4
    sub     a1, a1, a4
    leave
    ret

.macro remainder_of division, low, high=a1
    enter
    call    \division
    mv      a0, \low
    mv      a1, \high
    leave
    ret
.endm

helper __umodsi3, __umoddi3
    remainder_of .Ldivide, a1

helper __modsi3, __moddi3
    remainder_of .Ldivide_signed, a1

.if .Lxlen == 64
  .macro on_32_bits operation, shift
    slli    a0, a0, 32
    slli    a1, a1, 32
    \shift  a0, a0, 32
    \shift  a1, a1, 32
    enter
    call    \operation
    sext.w  a0, a0
    leave
    ret
  .endm

function __mulsi3
    on_32_bits .Lmultiply, srli
function __divsi3
    on_32_bits .Ldivide_signed, srai
function __modsi3
    on_32_bits .L__moddi3, srai
function __udivsi3
    on_32_bits .Ldivide, srli
function __umodsi3
    on_32_bits .L__umoddi3, srli
.endif

helper __muldi3, __multi3
    li      a4, 0
    li      a5, 0
1:  andi    t1, a2, 1
    beqz    t1, 2f
    add     a4, a4, a0
    sltu    t1, a4, a0
    add     a5, a5, a1
    add     a5, a5, t1
2:  li      t1, 0
    shift_in a0
    shift_in a1
    slli    t1, a3, .Lxlen - 1
    srli    a2, a2, 1
    srli    a3, a3, 1
    or      a2, a2, t1
    or      t1, a2, a3
    bnez    t1, 1b
    mv      a0, a4
    mv      a1, a5
    ret

# Leaves the remainder in a4 and a5, and does not change a6 or a7.
helper __udivdi3, __udivti3
.Ldivide_pair:
    li      a5, 0
    or      t1, a1, a3
    bnez    t1, 1f
    enter
    mv      a1, a2
    call    .Ldivide
    mv      a4, a1
    li      a1, 0
    leave
    ret
1:  li      a4, 0
    li      t3, 2 * .Lxlen
2:  li      t1, 0
  .irp register, a0, a1, a4, a5
    shift_in \register
  .endr
    sltu    t1, a4, a2
    bltu    a5, a3, 4f
    bne     a5, a3, 3f
    bnez    t1, 4f
3:  sub     a4, a4, a2
    sub     a5, a5, a3
    sub     a5, a5, t1
    ori     a0, a0, 1
4:  addi    t3, t3, -1
    bnez    t3, 2b
    ret

helper __divdi3, __divti3
.Ldivide_pair_signed:
    mv      a6, a1
    xor     a7, a1, a3
    bgez    a1, 1f
    negate_pair a0, a1
1:  bgez    a3, 2f
    negate_pair a2, a3
2:  enter
    call    .Ldivide_pair
    bgez    a7, 3f
    negate_pair a0, a1
3:  bgez    a6, 4f
    negate_pair a4, a5
4:  leave
    ret

helper __umoddi3, __umodti3
    remainder_of .Ldivide_pair, a4, a5

helper __moddi3, __modti3
    remainder_of .Ldivide_pair_signed, a4, a5

# Shifts by a2, from the half `from` into the half `into`.
.macro shift_pair from, into, outer, inner, back
    addi    t1, a2, -.Lxlen
    bltz    t1, 1f
    \outer  \into, \from, t1
    li      t1, .Lxlen - 1
    \outer  \from, \from, t1
    li      t1, 1
    \outer  \from, \from, t1
    ret
1:  beqz    a2, 2f
    neg     t1, a2
    \back   t1, \from, t1
    \inner  \into, \into, a2
    or      \into, \into, t1
    \outer  \from, \from, a2
2:  ret
.endm

helper __ashldi3, __ashlti3
    shift_pair a0, a1, sll, sll, srl

helper __lshrdi3, __lshrti3
    shift_pair a1, a0, srl, srl, sll

helper __ashrdi3, __ashrti3
    shift_pair a1, a0, sra, srl, sll
