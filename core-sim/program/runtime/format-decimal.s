# The exact decimal digits of any double or integer, with no multiplication or division. The number is held in limbs of
# nine digits, most significant first, and is doubled or halved once for each bit.

.set .Lwhole_limbs, 36                  # 2^1024 has 309 digits
.set .Lfraction_limbs, 120              # 2^-1074 has 1074

storage .Llimbs, 4 * (.Lwhole_limbs + .Lfraction_limbs)
storage .Ldigits, 9 * (.Lwhole_limbs + .Lfraction_limbs)
.set .Llimbs_point, .Llimbs + 4 * .Lwhole_limbs
.set .Ldigits_point, .Ldigits + 9 * .Lwhole_limbs

# Puts the digits of a4:a3 times 2^a5 from s6 to s7, placed about .Ldigits_point, with no zero at either end. Clears a5.
# t2 and t3 are the start and end of the limbs.
code format
.Lto_decimal:
    lla     t3, .Llimbs_point
    mv      t2, t3
    li      t5, 1000000000
    li      a2, 64
    bnez    a4, 1f
    bgeu    a3, t5, 1f
    addi    t2, t2, -4
    sw      a3, 0(t2)
    bnez    a3, 3f
    li      a5, 0
    j       3f
1:  sltz    t4, a4
    sltz    t1, a3
    narrow  slli, a3, a3, 1
    narrow  slli, a4, a4, 1
    or      a4, a4, t1
    jal     t0, .Ldouble_limbs
    addi    a2, a2, -1
    bnez    a2, 1b
    j       3f
2:  li      t4, 0
    jal     t0, .Ldouble_limbs
    addi    a5, a5, -1
3:  bgtz    a5, 2b
    j       5f
4:  jal     t0, .Lhalve_limbs
    addi    a5, a5, 1
5:  bltz    a5, 4b

    lla     t1, .Llimbs_point
    sub     t1, t2, t1
    srai    a0, t1, 2                   # nine digits for every four bytes
    slli    t1, t1, 1
    add     t1, t1, a0
    lla     s6, .Ldigits_point
    add     s6, s6, t1
    mv      a0, s6
6:  lw      t4, 0(t2)
    addi    t2, t2, 4
    lla     a2, .Lpowers_of_ten
7:  lw      a1, 0(a2)
    addi    a2, a2, 4
    jal     t0, .Ltake_digit
    srli    a1, a1, 1
    bnez    a1, 7b
    bne     t2, t3, 6b
    mv      s7, a0
    li      t2, '0'
8:  lbu     t1, 0(s6)
    bne     t1, t2, .Ltrim_zeros
    addi    s6, s6, 1
    bne     s6, s7, 8b
    ret

# Takes a1 from t4 as often as it goes, and appends that digit at a0.
.Ltake_digit:
    li      t1, '0' - 1
1:  addi    t1, t1, 1
    sub     t4, t4, a1
    bgez    t4, 1b
    add     t4, t4, a1
    sb      t1, 0(a0)
    addi    a0, a0, 1
    jr      t0

# Also adds the bit in t4.
.Ldouble_limbs:
    mv      a0, t3
    j       3f
1:  addi    a0, a0, -4
    lw      t1, 0(a0)
    slli    t1, t1, 1
    add     t1, t1, t4
    li      t4, 0
    blt     t1, t5, 2f
    sub     t1, t1, t5
    li      t4, 1
2:  sw      t1, 0(a0)
3:  bne     a0, t2, 1b
    beqz    t4, 4f
    addi    t2, t2, -4
    sw      t4, 0(t2)
4:  jr      t0

.Lhalve_limbs:
    mv      a0, t2
    li      t4, 0                       # what the limb before hands down
1:  lw      t1, 0(a0)
    add     t1, t1, t4
    andi    t4, t1, 1
    neg     t4, t4
    and     t4, t4, t5
    srli    t1, t1, 1
    sw      t1, 0(a0)
    addi    a0, a0, 4
    bne     a0, t3, 1b
    beqz    t4, 2f
    srli    t4, t4, 1
    sw      t4, 0(t3)
    addi    t3, t3, 4
2:  lw      t1, 0(t2)
    bnez    t1, 3f
    addi    t2, t2, 4
3:  jr      t0

# Drops the digits from a0 on, rounding to the nearest, and a tie to even.
.Lround_digits:
    bgeu    a0, s7, 5f
    addi    t3, s7, -1
    mv      s7, s6
    bltu    a0, s6, 5f
    mv      s7, a0
    lbu     t1, 0(a0)
    li      t2, '5'
    bltu    t1, t2, .Ltrim_zeros
    bne     t1, t2, 1f
    bne     a0, t3, 1f
    beq     a0, s6, 5f
    lbu     t1, -1(a0)
    andi    t1, t1, 1
    beqz    t1, .Ltrim_zeros
1:  li      t2, '9'
2:  beq     s7, s6, 3f
    lbu     t1, -1(s7)
    bne     t1, t2, 4f
    addi    s7, s7, -1
    j       2b
3:  addi    s6, s6, -1                  # all were nines
    li      t1, '0'
4:  addi    t1, t1, 1
    sb      t1, -1(s7)
5:  ret

1:  addi    s7, s7, -1
.Ltrim_zeros:
    beq     s7, s6, 2f
    lbu     t1, -1(s7)
    addi    t1, t1, -'0'
    beqz    t1, 1b
2:  ret

    .section .rodata.runtime.format, "a", @progbits
    .balign 4
.Lpowers_of_ten:
    .word   100000000, 10000000, 1000000, 100000, 10000, 1000, 100, 10, 1
