# The output of printf. format.s says what the s registers hold.

storage .Lsuffix, 8

# Writes a field, padded to its width: the prefix of up to two characters in a6, the characters from a3 to a4, a point
# and a5 more, and t6 characters of .Lsuffix.
code format
.Lwrite_field:
    beqz    a5, 1f
    ori     s2, s2, .Lflag_point
1:  sub     t1, a4, a3
    sub     s3, s3, t1
    sub     s3, s3, a5
    sub     s3, s3, t6
    andi    t1, s2, .Lflag_point
    srli    t2, a6, 8
  .irp part, t1, t2, a6
    snez    t3, \part
    sub     s3, s3, t3
  .endr

    li      t1, ' '
    andi    t2, s2, .Lflag_left | .Lflag_zero
    bnez    t2, 3f
    jal     .Lpad
    j       3f
2:  andi    t1, a6, 255
    srli    a6, a6, 8
    jal     t0, .Lput
3:  bnez    a6, 2b
    li      t1, '0'
    andi    t2, s2, .Lflag_left
    bnez    t2, 4f
    jal     .Lpad

4:  jal     .Lput_range
    andi    t1, s2, .Lflag_point
    beqz    t1, 5f
    li      t1, '.'
    jal     t0, .Lput
    add     a4, a4, a5
    jal     .Lput_range
5:  lla     s6, .Lsuffix
    add     s7, s6, t6
    mv      a3, s6
    mv      a4, s7
    jal     .Lput_range
    li      t1, ' '
    jal     .Lpad
    j       .Lnext_character

# Fills what is left of the width with t1.
1:  jal     t0, .Lput
    addi    s3, s3, -1
.Lpad:
    bgtz    s3, 1b
    ret

# Writes the characters from a3 to a4.
1:  li      t1, '0'
    bltu    a3, s6, 2f
    bgeu    a3, s7, 2f
    lbu     t1, 0(a3)
2:  jal     t0, .Lput
    addi    a3, a3, 1
.Lput_range:
    bne     a3, a4, 1b
    ret

# Writes t1, and returns through t0. Changes only a0 to a2 and a7.
.Lput:
    addi    s10, s10, 1
    beq     s8, s9, 1f                  # a string is full
    sb      t1, 0(s8)
    addi    s8, s8, 1
    bne     s8, s9, 1f
    bltz    s11, 1f
.Lflush:
    mv      a0, s11
    addi    a1, s9, -.Lprint_buffer_bytes
    sub     a2, s8, a1
    mv      s8, a1
    system_call write
1:  jr      t0
