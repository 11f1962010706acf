# Transposes square tiles, 8 rows to a register. While one tile is in the reshape engine, the memory port stores the
# one before and loads the one after, so two sets of registers take turns.
#
# With rows of 128 bytes, a tile takes several registers and a round of transposes for each doubling of them. A matrix
# that is no multiple of that has tiles of 8 by 8, in the first part of one register.
#
#   a0, a1   the next tile to load, and to store      a4, a5   tiles left in the bands being loaded and stored
#   a2       bytes in 8 rows of the input             s0       turns of the loop left
#   s2 to s5 the sizes for each round

    .include "../../kernels/include/common.s"
    .include "../../kernels/include/elements.s"
    .include "slices.s"

.set SIDE, 128 / ELEMENT_BYTES
.if (M | N) % SIDE
    .set SIDE, 8
.endif
.equ PARTS, SIDE / 8
.equ ROW_BYTES, SIDE * ELEMENT_BYTES
.equ TILES, M / SIDE * (N / SIDE)
.set SWAPS, 1
.irp rounds, 2, 3, 4
  .if PARTS == 1 << \rounds
    .set SWAPS, PARTS / 2 * \rounds
  .endif
.endr

.macro set_sizes rd, d0, d1, d2, d3
    li      \rd, (\d0) | (\d1) << 8 | (\d2) << 16 | (\d3) << 24
.endm

# Calls `action` with the number of a register, which is given as an expression.
.macro with_register number, action, arguments:vararg
  .irp each, 1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24
    .if \each == (\number)
      \action \each, \arguments
    .endif
  .endr
.endm

.macro move_rows number, name, pointer
    \name   tl\number, 0(\pointer)
.endm

.macro swap_pair second, first, name, sizes
    \name   tl\first, tl\second, \sizes
.endm

.macro swap_with first, distance, name, sizes
    with_register \first+(\distance), swap_pair, \first, \name, \sizes
.endm

.macro load_part set
    with_register \set+PART, move_rows, tl.load, t3
    add     t3, t3, a2
.endm

# The rounds leave the registers in the order of their numbers' bits reversed.
.macro store_part set
    .set REVERSED, ((PART & 1) << 3 | (PART & 2) << 1 | (PART & 4) >> 1 | (PART & 8) >> 3) * PARTS / 16
    add_constant t1, a1, REVERSED*8*M*ELEMENT_BYTES
    with_register \set+PART, move_rows, tl.store, t1
.endm

# The next transpose. A round trades one bit of a register's number, which came from the row, for a bit of the column.
.macro swap_next set
  .if PARTS == 1
    with_register \set, swap_with, 1, tl.xpose.12, s2
  .else
    .set ROUND, SWAP / (PARTS / 2)
    .set PAIR, SWAP % (PARTS / 2)
    .irp number, 2, 3, 4, 5
      .if \number - 2 == ROUND
        with_register \set+PAIR+(PAIR>>ROUND<<ROUND), swap_with, 1<<ROUND, tl.xpose.01, s\number
      .endif
    .endr
  .endif
    .set SWAP, SWAP + 1
.endm

# Moves `pointer` on by `step`, and also by `jump` at the end of a band of the input.
.macro next_tile pointer, left, step, jump
    add_constant \pointer, \pointer, \step
    addi    \left, \left, -1
    bnez    \left, .Lsame_band\@
    li      \left, N / SIDE
    add_constant \pointer, \pointer, \jump
.Lsame_band\@:
.endm

# Stores the tile in `set`, loads another there, and transposes the one in `other`, each only if asked. The queue is in
# order, so the engines work together only if their instructions are mixed.
.macro turn set, other, stores, loads, swaps
    mv      t3, a0
    .set PART, 0
    .set SWAP, 0
  .rept PARTS
    .if \stores
      store_part \set
    .endif
    .if \swaps && SWAP * PARTS < (PART + 1) * SWAPS
      swap_next \other
    .endif
    .if \loads
      load_part \set
    .endif
    .if \swaps && SWAP * PARTS < (PART + 1) * SWAPS
      swap_next \other
    .endif
    .set PART, PART + 1
  .endr
  .if \loads
    next_tile a0, a4, ROW_BYTES, (SIDE-1)*N*ELEMENT_BYTES
  .endif
  .if \stores
    next_tile a1, a5, M*ROW_BYTES, ROW_BYTES-N*M*ELEMENT_BYTES
  .endif
.endm

    begin_kernel transpose
    set_slices 8, ROW_BYTES, N/SIDE, M/SIDE
.if PARTS == 1
    set_sizes s2, 32/ELEMENT_BYTES, 8, 8, ELEMENT_BYTES
.else
    set_sizes s2, 16, SIDE, 1, ELEMENT_BYTES
    set_sizes s3, 2, SIDE/2, 16, ELEMENT_BYTES
    set_sizes s4, 2, SIDE/4, 32, ELEMENT_BYTES
    set_sizes s5, 2, SIDE/8, 64, ELEMENT_BYTES
.endif
    la      a0, matrix
    la      a1, transposed
    li      a2, 8 * N * ELEMENT_BYTES
    li      a4, N / SIDE
    li      a5, N / SIDE
    turn    1, 17, 0, 1, 0
.if PARTS == 16 || TILES == 1           # tl0 holds nothing, so 16 registers leave no room for a second set
    li      s0, TILES
.Ltiles:
    turn    17, 1, 0, 0, 1
    addi    s0, s0, -1
    beqz    s0, .Llast
    turn    1, 17, 1, 1, 0
    j       .Ltiles
.Llast:
    turn    1, 17, 1, 0, 0
.else
    turn    17, 1, 0, 1, 1
  .if TILES >= 4
    li      s0, TILES / 2 - 1
.Ltiles:
    turn    1, 17, 1, 1, 1
    turn    17, 1, 1, 1, 1
    addi    s0, s0, -1
    bnez    s0, .Ltiles
  .endif
  .if TILES % 2
    turn    1, 17, 1, 1, 1
    turn    17, 1, 1, 0, 1
    turn    1, 17, 1, 0, 0
  .else
    turn    1, 17, 1, 0, 1
    turn    17, 1, 1, 0, 0
  .endif
.endif
    end_kernel
