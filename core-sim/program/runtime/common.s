# What every part of the runtime needs. runtime.ts first sets .Lxlen and .Lhas_m.
#
# All of it is RV32I or RV64I, but for arithmetic.s where there is M. Parts call one another by .L names, so a program
# may have a strlen or an exit of its own.

.set .Lword, .Lxlen / 8

.set .Lsystem_read, 63
.set .Lsystem_write, 64
.set .Lsystem_exit, 93
.set .Lsystem_kill, 129
.set .Lsystem_getpid, 172
.set .Lsystem_brk, 214

# The flags of a printf conversion.
.set .Lflag_left, 1
.set .Lflag_plus, 2
.set .Lflag_space, 4
.set .Lflag_alternate, 8
.set .Lflag_zero, 16
.set .Lflag_point, 32

.set .Lprint_buffer_bytes, 256

# Gives what follows a name that programs can use, unless the program has defined that name itself.
.macro export name
  .ifndef \name
    .weak   \name
\name:
  .endif
.L\name:
.endm

# A section for each function lets a linker drop those that are not used.
.macro code name
    .section .text.runtime.\name, "ax", @progbits
    .balign 4
.endm

.macro function name
    code    \name
    export  \name
.endm

.macro storage name, bytes
    .pushsection .bss.runtime, "aw", @nobits
    .balign 8
\name:
    .zero   \bytes
    .popsection
.endm

# A whole register, to or from the slot with that index.
.macro store register, slot, base=sp
  .if .Lxlen == 64
    sd      \register, (\slot) * 8(\base)
  .else
    sw      \register, (\slot) * 4(\base)
  .endif
.endm

.macro load register, slot, base=sp
  .if .Lxlen == 64
    ld      \register, (\slot) * 8(\base)
  .else
    lw      \register, (\slot) * 4(\base)
  .endif
.endm

# An operation on 32 bits, at either XLEN.
.macro narrow operation, result, left, right
  .if .Lxlen == 64
    \operation\()w \result, \left, \right
  .else
    \operation \result, \left, \right
  .endif
.endm

# A stack frame with ra in slot 0, and three slots to spare.
.macro enter
    addi    sp, sp, -4 * .Lword
    store   ra, 0
.endm

.macro leave
    load    ra, 0
    addi    sp, sp, 4 * .Lword
.endm

.macro system_call name
    li      a7, .Lsystem_\name
    ecall
.endm
