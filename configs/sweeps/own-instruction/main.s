# Calls distance on two arrays of pseudo-random words, and exits with the number of bits in which they differ.

    .equ WORDS, 1024

    .globl main
main:
    la      a0, words
    li      a1, 2 * WORDS
    li      t0, 1
    li      t1, 1664525
1:  mul     t0, t0, t1
    addi    t0, t0, 1013
    sw      t0, 0(a0)
    addi    a0, a0, 4
    addi    a1, a1, -1
    bnez    a1, 1b

    la      a0, words
    la      a1, words + 4 * WORDS
    li      a2, WORDS
    tail    distance

    .bss
    .balign 4
words:
    .zero   8 * WORDS
    .text
