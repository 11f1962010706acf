# What every kernel needs: an entry point, a stack frame that suits RV32 and RV64, and scratch space.

.equ REGISTER_BYTES, __riscv_xlen / 8
.equ FRAME_BYTES, 32 * REGISTER_BYTES
.equ LARGEST_IMMEDIATE, 2047
.equ SYSTEM_EXIT, 93

# Gives each name a place in the stack frame, for `spill` and `reload`.
.set FRAME_USED, 0
.macro locals names:vararg
  .irp name, \names
    .set \name, FRAME_USED
    .set FRAME_USED, FRAME_USED + REGISTER_BYTES
  .endr
  .if FRAME_USED > FRAME_BYTES
    .error "the stack frame is full; raise FRAME_BYTES"
  .endif
.endm

.macro spill register, place
  .if __riscv_xlen == 64
    sd      \register, \place(sp)
  .else
    sw      \register, \place(sp)
  .endif
.endm

.macro reload register, place
  .if __riscv_xlen == 64
    ld      \register, \place(sp)
  .else
    lw      \register, \place(sp)
  .endif
.endm

.irp register, ra, s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11
    locals SAVED_\register
.endr

.macro each_saved_register action
  .irp register, ra, s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11
    \action \register, SAVED_\register
  .endr
.endm

# The program calls the function `name` and exits. That function may use any register but sp, gp and tp.
.macro begin_kernel name
    .text
    .globl  _start
_start:
    jal     \name
    li      a0, 0
    li      a7, SYSTEM_EXIT
    ecall
\name:
    addi    sp, sp, -FRAME_BYTES
    each_saved_register spill
.endm

.macro end_kernel
    each_saved_register reload
    addi    sp, sp, FRAME_BYTES
    ret
.endm

# Working memory, which starts as garbage. Its label must begin with `scratch_`: only then does the check allow writes.
.macro scratch label, bytes
    .pushsection .data
    .balign GUARD_BYTES
    .space  GUARD_BYTES, GARBAGE
\label:
    .space  \bytes, GARBAGE
    .size   \label, \bytes
    .space  GUARD_BYTES, GARBAGE
    .popsection
.endm

.macro set_least name, one, other
  .if (\one) < (\other)
    .set \name, \one
  .else
    .set \name, \other
  .endif
.endm

# rd = rs + value, in the fewest instructions. A large value goes through `spare`, which must not be rs.
.macro add_constant rd, rs, value, spare=t0
  .if (\value) >= -LARGEST_IMMEDIATE && (\value) <= LARGEST_IMMEDIATE
    addi    \rd, \rs, \value
  .else
    li      \spare, \value
    add     \rd, \rs, \spare
  .endif
.endm

# rd = base + (index << shift). rd must not be base.
.macro add_scaled rd, base, index, shift
  .ifdef HAS_ZBA
    .irp amount, 1, 2, 3
      .if \amount == \shift
        sh\amount\()add \rd, \index, \base
      .endif
    .endr
  .else
    slli    \rd, \index, \shift
    add     \rd, \rd, \base
  .endif
.endm

# Takes the t0 elements of a strip off those `left`, and moves each pointer past them. It overwrites t0.
.macro pass_strip left, shift, pointers:vararg
    sub     \left, \left, t0
  .if \shift
    slli    t0, t0, \shift
  .endif
  .irp pointer, \pointers
    add     \pointer, \pointer, t0
  .endr
.endm

# Sets vl for elements of `bits`, in groups so large that as many elements of `widest` bits fill LMUL registers.
.macro set_vector_length rd, wanted, bits, widest, tail=ta
  .irp sew, 8, 16, 32, 64
    .if \sew == \bits
      .irp size, 1, 2, 4, 8
        .if \size * \widest == LMUL * \bits
          vsetvli \rd, \wanted, e\sew, m\size, \tail, ma
        .elseif \widest == \size * LMUL * \bits
          vsetvli \rd, \wanted, e\sew, mf\size, \tail, ma
        .endif
      .endr
    .endif
  .endr
.endm
