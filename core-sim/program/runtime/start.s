# Runs the constructors, then main, and exits with what main returns.

function _start
    .option push
    .option norelax
    lla     gp, __global_pointer$
    .option pop
    lla     s0, __init_array_start
    lla     s1, __init_array_end
    j       2f
1:  load    t1, 0, s0
    addi    s0, s0, .Lword
    jalr    t1
2:  bne     s0, s1, 1b
    load    a0, 0                       # argc
    addi    a1, sp, .Lword              # argv
    call    main
    tail    .Lexit
