# From a0 to a1, which both move on. It overwrites t0, a5 and v0.
.macro copy_elements count
    li      a5, \count
.Lstrips\@:
    next_strip a5
    load_elements v0, a0
    store_elements v0, a1
    pass_strip a5, ELEMENT_SHIFT, a0, a1
    bnez    a5, .Lstrips\@
.endm
