# vd = max(vs, 0). For floating point, f0 must be zero.
.macro rectify vd, vs
  .if IS_FLOAT
    vfmax.vf \vd, \vs, f0
  .else
    vmax.vx \vd, \vs, zero
  .endif
.endm
