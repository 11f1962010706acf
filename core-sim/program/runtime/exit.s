# No output is held back between calls, so there is nothing to flush.

function exit
    export  _exit
    export  _Exit
    system_call exit

function abort
    system_call getpid
    li      a1, 6                       # SIGABRT
    system_call kill
    unimp
