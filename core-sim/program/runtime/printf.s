# The printf family. A va_list points at the next argument, so the argument registers go just below those on the stack.

storage .Lprint_buffer, .Lprint_buffer_bytes

# Calls `target` with a va_list in `list`, which is the register that held the first variable argument.
.macro variadic target, list, index
    addi    sp, sp, -12 * .Lword
    store   ra, 0
  .irp slot, 1, 2, 3, 4, 5, 6, 7
    store   a\slot, 4 + \slot
  .endr
    addi    \list, sp, (4 + \index) * .Lword
    call    \target
    load    ra, 0
    addi    sp, sp, 12 * .Lword
    ret
.endm

function printf
    variadic .Lvprintf, a1, 1

# What printf becomes with _FORTIFY_SOURCE, which some distributions' GCC has on.
function __printf_chk
    li      a0, 2
    tail    .Lfprintf

function fprintf
    variadic .Lvfprintf, a2, 2

function sprintf
    variadic .Lvsprintf, a2, 2

function snprintf
    variadic .Lvsnprintf, a3, 3

function vprintf
    mv      a2, a1
    mv      a1, a0
    li      a0, 2
    export  vfprintf
    addi    a4, a0, -1
    mv      a3, a2
    mv      a2, a1
    lla     a0, .Lprint_buffer
    addi    a1, a0, .Lprint_buffer_bytes
    tail    .Lformat

function vsprintf
    mv      a3, a2
    mv      a2, a1
    li      a1, -1
    export  vsnprintf
    bnez    a1, 1f
    lla     a0, .Lprint_buffer          # it takes the closing zero, for which the caller has no room
    li      a1, 1
1:  add     a1, a1, a0
    addi    a1, a1, -1
    li      a4, -1
    tail    .Lformat
