# Reads a printf format, and writes each conversion's field. Throughout:
#   s0 the format          s1 the next argument
#   s2 flags               s3 width             s4 precision, negative if none     s5 the conversion's letter
#   s6, s7 the start and end of the field's characters, on both sides of which lie endless zeros
#   s8, s9 the next and last place for output   s10 the count of characters        s11 the descriptor, or -1

.macro each_saved action
    \action ra, 12
  .irp index, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11
    \action s\index, \index
  .endr
.endm

.macro next_letter
    lbu     s5, 0(s0)
    addi    s0, s0, 1
.endm

.macro on_letter letter, target
    li      t1, \letter
    beq     s5, t1, \target
.endm

# a0, a1: the start and end of a buffer. a2: the format. a3: a va_list. a4: the descriptor, or -1 to make a string.
code format
.Lformat:
    addi    sp, sp, -16 * .Lword
    each_saved store
    mv      s8, a0
    mv      s9, a1
    mv      s0, a2
    mv      s1, a3
    mv      s11, a4
    li      s10, 0
.Lnext_character:
    next_letter
    beqz    s5, .Lformat_end
    on_letter '%', .Lconversion
.Lplain:
    mv      t1, s5
    jal     t0, .Lput
    j       .Lnext_character
.Lformat_end:
    bgez    s11, 1f
    sb      zero, 0(s8)
    j       2f
1:  jal     t0, .Lflush
2:  mv      a0, s10
    each_saved load
    addi    sp, sp, 16 * .Lword
    ret

.Lconversion:
    mv      a3, s0
    li      s2, 0
    li      t2, 0
1:  or      s2, s2, t2
    next_letter
    li      t2, .Lflag_left
    on_letter '-', 1b
    li      t2, .Lflag_plus
    on_letter '+', 1b
    li      t2, .Lflag_space
    on_letter 32, 1b
    li      t2, .Lflag_alternate
    on_letter 35, 1b                    # the number sign
    li      t2, .Lflag_zero
    on_letter '0', 1b
    jal     t0, .Lread_count
    mv      s3, t2
    bgez    s3, 2f
    neg     s3, s3
    ori     s2, s2, .Lflag_left
2:  li      s4, -1
    li      t1, '.'
    bne     s5, t1, 3f
    next_letter
    jal     t0, .Lread_count
    mv      s4, t2

3:  li      t3, 32                      # the bits in an integer argument
    j       5f
4:  mv      t3, t2
    next_letter
5:  srli    t2, t3, 1
    on_letter 'h', 4b
    li      t2, 64
    on_letter 'j', 4b
    lbu     t1, -2(s0)
    beq     t1, s5, 6f                  # the second l of ll
    li      t2, .Lxlen
6:  on_letter 'l', 4b
    on_letter 'z', 4b
    on_letter 't', 4b

    li      a5, 0
    li      a6, 0
    li      t6, 0
    on_letter '%', .Lplain
    on_letter 's', .Lstring
    on_letter 'c', .Lcharacter
  .irp letter, 'd', 'i', 'u', 'x', 'X', 'o', 'p'
    on_letter \letter, 7f
  .endr
  .irp letter, 'f', 'e', 'g', 'F', 'E', 'G'
    on_letter \letter, 8f
  .endr
    mv      s0, a3                      # what is no conversion comes out as it is written
    li      s5, '%'
    j       .Lplain
7:  j       .Lformat_integer
8:  j       .Lformat_float

# Reads digits or a star into t2.
.Lread_count:
    li      t2, 0
    li      t1, '*'
    bne     s5, t1, 2f
    lw      t2, 0(s1)
    addi    s1, s1, .Lword
    next_letter
    jr      t0
1:  slli    t3, t2, 2
    add     t2, t2, t3
    slli    t2, t2, 1
    add     t2, t2, t1
    next_letter
2:  addi    t1, s5, -'0'
    sltiu   t3, t1, 10
    bnez    t3, 1b
    jr      t0

.Lcharacter:
    mv      s6, s1
    addi    s7, s1, 1
    addi    s1, s1, .Lword
    j       .Lwrite_text

.Lstring:
    load    s6, 0, s1
    addi    s1, s1, .Lword
    bnez    s6, 2f
    lla     s6, .Lnull_text
2:  mv      s7, s6
1:  beqz    s4, .Lwrite_text
    lbu     t1, 0(s7)
    beqz    t1, .Lwrite_text
    addi    s7, s7, 1
    addi    s4, s4, -1
    j       1b
.Lwrite_text:
    andi    s2, s2, .Lflag_left
    mv      a3, s6
    mv      a4, s7
    j       .Lwrite_field

    .section .rodata.runtime.format, "a", @progbits
.Lnull_text:
    .string "(null)"
