# No output is held back between calls, so there is nothing to flush.

function exit
    mv      s0, a0
    lla     s1, __fini_array_start
    lla     s2, __fini_array_end
    j       2f
1:  addi    s2, s2, -.Lword             # destructors run last first
    load    t1, 0, s2
    jalr    t1
2:  bne     s1, s2, 1b
    mv      a0, s0
    export  _exit
    export  _Exit
    system_call exit

function abort
    export  __stack_chk_fail
    system_call getpid
    li      a1, 6                       # SIGABRT
    system_call kill
    unimp
