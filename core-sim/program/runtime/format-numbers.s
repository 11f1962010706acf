# The numeric conversions of printf. A value is in a3 and a4, 32 bits in each at either XLEN.

.macro take_64_bits
    addi    s1, s1, 15
    andi    s1, s1, -8
    lw      a3, -8(s1)
    lw      a4, -4(s1)
.endm

# Puts the sign of a4 in a6, as the flags ask.
.macro choose_sign
    li      a6, '-'
    bltz    a4, 9f
    li      a6, '+'
    andi    t1, s2, .Lflag_plus
    bnez    t1, 9f
    andi    a6, s2, .Lflag_space
    beqz    a6, 9f
    li      a6, ' '
9:
.endm

.set .Llower_case, 32

# t3: the bits in the argument.
code format
.Lformat_integer:
    li      t1, 'p'
    bne     s5, t1, 1f
    li      t3, .Lxlen
    li      s5, 'x'
    li      a6, '0' | 'x' << 8
1:  slti    t4, s5, 'j'
    slti    t1, s5, 'a'
    xor     t4, t4, t1                  # set for d and i
    li      t1, 64
    bne     t3, t1, 2f
    take_64_bits
    j       3f
2:  lw      t1, 0(s1)
    addi    s1, s1, .Lword
    neg     t3, t3
    narrow  sll, t1, t1, t3
    narrow  srl, a3, t1, t3
    li      a4, 0
    beqz    t4, 3f
    narrow  sra, a3, t1, t3
    srai    a4, a3, 31
3:  beqz    t4, 4f
    choose_sign
    bgez    a4, 5f
    snez    t1, a3
    narrow  sub, a3, zero, a3
    add     a4, a4, t1
    narrow  sub, a4, zero, a4
    j       5f
4:  li      t1, 'u'
    bne     s5, t1, .Lpower_of_two
5:  jal     .Lto_decimal

.Lwrite_integer:
    li      t1, 1
    bltz    s4, 1f
    mv      t1, s4
    andi    s2, s2, ~.Lflag_zero
1:  lla     a4, .Ldigits_point
    mv      a3, s6
    sub     t2, a4, a3
    bge     t2, t1, 2f
    sub     a3, a4, t1
2:  j       .Lwrite_field

.Lpower_of_two:
    lla     s7, .Ldigits_point
    mv      s6, s7
    li      t3, 3                       # the bits in a digit
    li      t4, 7
    andi    t5, s2, .Lflag_alternate
    li      t1, 'o'
    beq     s5, t1, 3f
    li      t3, 4
    li      t4, 15
    or      t1, a3, a4
    beqz    t5, 3f
    li      t5, 0
    beqz    t1, 3f
    slli    a6, s5, 8
    addi    a6, a6, '0'
    j       3f
1:  and     t1, a3, t4
    sltiu   t2, t1, 10
    addi    t1, t1, '0'
    bnez    t2, 2f
    add     t1, t1, s5                  # a letter, in the case of the conversion's own
    addi    t1, t1, 'a' - 'x' - '0' - 10
2:  addi    s6, s6, -1
    sb      t1, 0(s6)
    neg     t1, t3
    narrow  sll, t1, a4, t1
    narrow  srl, a3, a3, t3
    narrow  srl, a4, a4, t3
    or      a3, a3, t1
3:  or      t1, a3, a4
    bnez    t1, 1b
    beqz    t5, .Lwrite_integer
    li      t1, '0'                     # the alternate form of octal
    addi    s6, s6, -1
    sb      t1, 0(s6)
    j       .Lwrite_integer

.Lformat_float:
    take_64_bits
    choose_sign
    srli    a5, a4, 20
    andi    a5, a5, 2047
    li      t2, 1 << 20
    addi    t1, t2, -1
    and     a4, a4, t1
    li      t1, 2047
    beq     a5, t1, .Lnot_finite
    beqz    a5, 1f                      # subnormal
    or      a4, a4, t2
    addi    a5, a5, -1
1:  addi    a5, a5, -1074
    jal     .Lto_decimal
    lla     a4, .Ldigits_point
    bne     s6, s7, 2f
    addi    s6, a4, -1                  # zero has the exponent 0
    mv      s7, s6
2:  andi    t1, s2, .Lflag_alternate
    beqz    t1, 3f
    ori     s2, s2, .Lflag_point
3:  bgez    s4, 4f
    li      s4, 6
4:  mv      a5, s4
    ori     t5, s5, .Llower_case
    addi    t5, t5, -'f'                # -1 for e, 0 for f and 1 for g
    add     a0, a4, a5
    beqz    t5, 6f
    bltz    t5, 5f
    beqz    a5, 5f
    addi    a5, a5, -1
5:  add     a0, s6, a5
    addi    a0, a0, 1
6:  jal     .Lround_digits
    sub     t4, a4, s6
    addi    t4, t4, -1                  # the decimal exponent
    beqz    t5, .Lfixed
    bltz    t5, .Lscientific
    li      t1, -4
    blt     t4, t1, .Lscientific
    bgt     t4, a5, .Lscientific
    sub     a5, a5, t4
.Lfixed:
    addi    a3, a4, -1
    bltu    a3, s6, .Lwrite_float
    mv      a3, s6
.Lwrite_float:
    blez    t5, 2f
    andi    t1, s2, .Lflag_alternate
    bnez    t1, 2f
    sub     a5, s7, a4                  # g leaves out zeros at the end
    bgez    a5, 2f
    li      a5, 0
2:  j       .Lwrite_field

.Lscientific:
    mv      a3, s6
    addi    a4, s6, 1
    lla     t2, .Lsuffix
    addi    t1, t5, 1
    sub     t1, s5, t1                  # e, in the case of the conversion's letter
    sb      t1, 0(t2)
    li      t1, '+'
    bgez    t4, 1f
    li      t1, '-'
    neg     t4, t4
1:  sb      t1, 1(t2)
    addi    a0, t2, 2
    li      a1, 100
    blt     t4, a1, 2f
    jal     t0, .Ltake_digit
2:  li      a1, 10
    jal     t0, .Ltake_digit
    li      a1, 1
    jal     t0, .Ltake_digit
    sub     t6, a0, t2
    j       .Lwrite_float

.Lnot_finite:
    lla     s6, .Lnot_finite_texts
    or      t1, a3, a4
    beqz    t1, 1f
    addi    s6, s6, 3
1:  andi    t1, s5, .Llower_case
    bnez    t1, 2f
    addi    s6, s6, 6
2:  addi    s7, s6, 3
    li      a5, 0
    j       .Lwrite_text

    .section .rodata.runtime.format, "a", @progbits
.Lnot_finite_texts:
    .ascii  "inf", "nan", "INF", "NAN"
