# Arithmetic on the kernel's `type`. A scalar register is given by its number: 5 is x5 for integers, and f5 otherwise.

# Sizes are given as shifts. Sums of products may be wider than the elements.
.macro element_type is_float, element_shift, sum_shift
    .equ IS_FLOAT, \is_float
    .equ ELEMENT_SHIFT, \element_shift
    .equ SUM_SHIFT, \sum_shift
    .equ ELEMENT_BYTES, 1 << ELEMENT_SHIFT
    .equ ELEMENT_BITS, 8 * ELEMENT_BYTES
    .equ SUM_BYTES, 1 << SUM_SHIFT
  .ifdef HAS_ZBB
    .equ HAS_MAXIMUM, 1                 # as one scalar instruction
  .else
    .equ HAS_MAXIMUM, IS_FLOAT
  .endif
.endm

.ifdef TYPE_INT4                        # each has a byte of its own
    element_type 0, 0, 2
.endif
.ifdef TYPE_INT8
    element_type 0, 0, 2
.endif
.ifdef TYPE_INT16
    element_type 0, 1, 2
.endif
.ifdef TYPE_INT32
    element_type 0, 2, 2
.endif
.ifdef TYPE_FLOAT32
    element_type 1, 2, 2
.endif
.ifdef TYPE_BFLOAT16                    # the standard extensions have no arithmetic on it, so it is widened first
    element_type 1, 2, 2
.endif
.ifdef TYPE_FLOAT64
    element_type 1, 3, 3
.endif

# `direction` is l to load or s to store.
.macro access_scalar direction, bytes, number, offset, base
  .if IS_FLOAT && \bytes == 8
    f\direction\()d f\number, \offset(\base)
  .elseif IS_FLOAT
    f\direction\()w f\number, \offset(\base)
  .elseif \bytes == 8
    \direction\()d x\number, \offset(\base)
  .elseif \bytes == 2
    \direction\()h x\number, \offset(\base)
  .elseif \bytes == 4
    \direction\()w x\number, \offset(\base)
  .else
    \direction\()b x\number, \offset(\base)
  .endif
.endm

.macro load_element number, offset, base
    access_scalar l, ELEMENT_BYTES, \number, \offset, \base
.endm

.macro store_element number, offset, base
    access_scalar s, ELEMENT_BYTES, \number, \offset, \base
.endm

.macro store_sum number, offset, base
    access_scalar s, SUM_BYTES, \number, \offset, \base
.endm

# A floating-point instruction in the precision of the elements, such as `float_op fmul, f1, f2, f3`.
.macro float_op name, operands:vararg
  .if ELEMENT_BYTES == 8
    \name\().d \operands
  .else
    \name\().s \operands
  .endif
.endm

# `name` is add, sub or mul.
.macro scalar_op name, rd, rs1, rs2
  .if IS_FLOAT
    float_op f\name, f\rd, f\rs1, f\rs2
  .else
    \name   x\rd, x\rs1, x\rs2
  .endif
.endm

.macro clear_scalar number
  .if IS_FLOAT && ELEMENT_BYTES == 8
    fcvt.d.w f\number, zero
  .elseif IS_FLOAT
    fmv.w.x f\number, zero
  .else
    li      x\number, 0
  .endif
.endm

# rd = the greater of rd and rs.
.macro keep_greater rd, rs
  .if IS_FLOAT
    float_op fmax, f\rd, f\rd, f\rs
  .elseif HAS_MAXIMUM
    max     x\rd, x\rd, x\rs
  .else
    bge     x\rd, x\rs, .Lkept\@
    mv      x\rd, x\rs
.Lkept\@:
  .endif
.endm

# sum += a * b, without waiting for the multiplier: an integer product stays in `product` until that register is next
# used, and is then added to the sum that is `owed` it.
.macro accumulate sum, a, b, product, owed
  .if IS_FLOAT
    float_op fmadd, f\sum, f\a, f\b, f\sum
  .else
    add     x\owed, x\owed, x\product
    mul     x\product, x\a, x\b
  .endif
.endm

# An instruction on vectors, such as vadd.vv or vfadd.vv for `add`.
.macro vector_op name, vd, first, second
  .if IS_FLOAT
    vf\name\().vv \vd, \first, \second
  .else
    v\name\().vv \vd, \first, \second
  .endif
.endm

# vd[0] = start[0] + the sum of the elements, in any order.
.macro sum_elements vd, elements, start
  .if IS_FLOAT
    vfredusum.vs \vd, \elements, \start
  .else
    vredsum.vs \vd, \elements, \start
  .endif
.endm

# A vector load or store of elements of `bytes`, such as `access_vector vlse, 4, v8, (a0), a1`.
.macro access_vector name, bytes, operands:vararg
  .if \bytes == 8
    \name\()64.v \operands
  .elseif \bytes == 4
    \name\()32.v \operands
  .elseif \bytes == 2
    \name\()16.v \operands
  .else
    \name\()8.v \operands
  .endif
.endm

.macro load_elements register, base
    access_vector vle, ELEMENT_BYTES, \register, (\base)
.endm

.macro store_elements register, base
    access_vector vse, ELEMENT_BYTES, \register, (\base)
.endm

.macro store_sums register, base
    access_vector vse, SUM_BYTES, \register, (\base)
.endm

# Sets t0 and vl to the length of the next strip, of the elements that are `left`.
.macro next_strip left, tail=ta
    set_vector_length t0, \left, ELEMENT_BITS, ELEMENT_BITS, \tail
.endm
