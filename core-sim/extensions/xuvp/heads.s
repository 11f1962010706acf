# Instructions on any of the registers. `vrextra` holds the upper bits of their numbers, and is set only when it must change.

.equ UVP_REGISTER_BYTES, UVP_VLEN / 8
.set EXTRA, 0

# After a label that code can reach from two places.
.macro forget_heads
  .if UVP_REGISTERS > 32
    .set EXTRA, -1
  .endif
.endm

.macro set_csr name, value
    li      t0, \value
    uvp_vsetcsr \name, t0
.endm

# Calls `form` with the lower bits of three register numbers. It overwrites t0.
.macro with_heads form, vd, vs1, vs2, others:vararg
    .set WANTED_EXTRA, (\vd) / 32 + (\vs1) / 32 * 32 + (\vs2) / 32 * 1024
  .if WANTED_EXTRA != EXTRA
    .set EXTRA, WANTED_EXTRA
    set_csr vrextra, EXTRA
  .endif
    .set LOW_VD, (\vd) & 31
    .set LOW_VS1, (\vs1) & 31
    .set LOW_VS2, (\vs2) & 31
    .altmacro
    \form   %LOW_VD, %LOW_VS1, %LOW_VS2, \others
    .noaltmacro
.endm

.macro vectors_form vd, vs1, vs2, name, length
    uvp_\name u\vd, u\vs1, u\vs2, \length, e16
.endm

.macro scalar_form vd, vs1, vs2, name, scalar, length, width
    uvp_\name\().vx u\vd, \scalar, u\vs2, \length, \width
.endm

.macro memory_form vd, vs1, vs2, name, pointer, length, width
    uvp_\name u\vd, (\pointer), \length, \width
.endm

.macro on_vectors name, vd, vs1, vs2, length
    with_heads vectors_form, \vd, \vs1, \vs2, \name, \length
.endm

.macro on_scalar name, vd, scalar, vs2, length, width=e16
    with_heads scalar_form, \vd, 0, \vs2, \name, \scalar, \length, \width
.endm

.macro on_memory name, vd, pointer, length, width=e16
    with_heads memory_form, \vd, 0, 0, \name, \pointer, \length, \width
.endm
