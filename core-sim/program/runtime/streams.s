# The standard streams. A FILE pointer is the descriptor plus one, so that none is null.

    .section .rodata.runtime.streams, "a", @progbits
    .balign 8
    export  stdin
    .dword  1
    export  stdout
    .dword  2
    export  stderr
    .dword  3

function write
    system_call write
    ret

function read
    system_call read
    ret

function putchar
    li      a1, 2
    export  fputc
    export  putc
    addi    sp, sp, -16
    sb      a0, 0(sp)
    addi    a0, a1, -1
    mv      a1, sp
    li      a2, 1
    system_call write
    lbu     a0, 0(sp)
    addi    sp, sp, 16
    ret

function fputs
    enter
    addi    a3, a1, -1
    mv      a1, a0
    call    .Lstrlen
    mv      a2, a0
    mv      a0, a3
    system_call write
    leave
    ret

function puts
    enter
    li      a1, 2
    call    .Lfputs
    li      a0, '\n'
    leave
    tail    .Lputchar

function fwrite
    enter
    mv      a4, a0
    mv      a5, a2
    addi    a6, a3, -1
    mv      a0, a2
    call    .Lmultiply
    beqz    a0, 1f
    mv      a2, a0
    mv      a1, a4
    mv      a0, a6
    system_call write
    mv      a0, a5
1:  leave
    ret

function fflush
    li      a0, 0
    ret

# Standard input is empty.
function getchar
    li      a0, -1
    ret
