# Arithmetic on the kernel's `type`. A scalar register is given by its number: 5 is x5 for integers, and f5 otherwise.

# Sizes are given as shifts. Sums of products may be wider than the elements.
.macro element_type is_float, element_shift, sum_shift
    .equ IS_FLOAT, \is_float
    .equ ELEMENT_SHIFT, \element_shift
    .equ SUM_SHIFT, \sum_shift
    .equ ELEMENT_BYTES, 1 << ELEMENT_SHIFT
    .equ SUM_BYTES, 1 << SUM_SHIFT
.endm

.ifdef TYPE_INT8
    element_type 0, 0, 2
.endif
.ifdef TYPE_INT32
    element_type 0, 2, 2
.endif
.ifdef TYPE_FLOAT32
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

.macro vector_op name, vd, vs2, vs1
  .if IS_FLOAT
    vf\name\().vv \vd, \vs2, \vs1
  .else
    v\name\().vv \vd, \vs2, \vs1
  .endif
.endm

# `direction` is l to load or s to store.
.macro access_vector direction, bytes, register, base
  .if \bytes == 8
    v\direction\()e64.v \register, (\base)
  .elseif \bytes == 4
    v\direction\()e32.v \register, (\base)
  .else
    v\direction\()e8.v \register, (\base)
  .endif
.endm

.macro load_elements register, base
    access_vector l, ELEMENT_BYTES, \register, \base
.endm

.macro store_sums register, base
    access_vector s, SUM_BYTES, \register, \base
.endm
