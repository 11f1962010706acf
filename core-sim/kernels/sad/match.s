# A block's match is three words: dx, dy and the SAD.

.equ MATCH_BYTES, 12

# `candidate` is its row in the search window times `pitch`, plus its column. It overwrites t0 and t1.
.macro store_match pointer, sum, candidate, pitch
    li      t0, \pitch
    divu    t1, \candidate, t0
    sw      \sum, 8(\pointer)
    mul     t0, t1, t0
    addi    t1, t1, -RANGE
    sw      t1, 4(\pointer)
    sub     t0, \candidate, t0
    addi    t0, t0, -RANGE
    sw      t0, 0(\pointer)
.endm
