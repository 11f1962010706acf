# A fault-only-first load stops short of memory that it may not read, so it can run past the end of the string.

    .include "../include/common.s"

    begin_kernel strlen
    la      a1, string
    mv      a0, a1
.Lstrips:
    set_vector_length t0, zero, 8, 8
    vle8ff.v v8, (a0)
    vmseq.vi v0, v8, 0
    csrr    t0, vl
    vfirst.m t1, v0
    add     a0, a0, t0
    bltz    t1, .Lstrips

    sub     a0, a0, t0
    add     a0, a0, t1
    sub     a0, a0, a1
    la      t0, length
    sw      a0, 0(t0)
    end_kernel
