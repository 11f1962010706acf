# Makes the scalar matrix multiplication use `madd`, in the same schedule that it has for floating point.

.equ HAS_INTEGER_MULTIPLY_ADD, 1

.macro integer_multiply_add sum, a, b
    madd    \sum, \a, \b, \sum
.endm
