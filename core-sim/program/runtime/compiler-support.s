# What code calls when it is built with -fPIC, -fstack-protector or -msave-restore.

# a0 points at a module's number, and at an offset from tp that the ABI has lessened by 2048.
function __tls_get_addr
    load    a0, 1, a0
    add     a0, a0, tp
    addi    a0, a0, 1024
    addi    a0, a0, 1024
    ret

    .section .rodata.runtime.guard, "a", @progbits
    .balign 8
    export  __stack_chk_guard
    .dword  0x5ec7c0de0aff0d00

# ra and the first `count` s registers, downward from the top of a frame of `slots`.
.macro each_in_frame action, count, slots
    \action ra, \slots - 1
  .irp index, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11
   .if \index < \count
    \action s\index, \slots - 2 - \index
   .endif
  .endr
.endm

.macro frame_helpers save, restore, count
    .set    .Lframe_bytes, ((\count + 1) * .Lword + 15) & -16
function \save
    addi    sp, sp, -.Lframe_bytes
    each_in_frame store, \count, (.Lframe_bytes/.Lword)
    jr      t0
function \restore
    each_in_frame load, \count, (.Lframe_bytes/.Lword)
    addi    sp, sp, .Lframe_bytes
    ret
.endm

frame_helpers __riscv_save_0, __riscv_restore_0, 0
frame_helpers __riscv_save_1, __riscv_restore_1, 1
frame_helpers __riscv_save_2, __riscv_restore_2, 2
frame_helpers __riscv_save_3, __riscv_restore_3, 3
frame_helpers __riscv_save_4, __riscv_restore_4, 4
frame_helpers __riscv_save_5, __riscv_restore_5, 5
frame_helpers __riscv_save_6, __riscv_restore_6, 6
frame_helpers __riscv_save_7, __riscv_restore_7, 7
frame_helpers __riscv_save_8, __riscv_restore_8, 8
frame_helpers __riscv_save_9, __riscv_restore_9, 9
frame_helpers __riscv_save_10, __riscv_restore_10, 10
frame_helpers __riscv_save_11, __riscv_restore_11, 11
frame_helpers __riscv_save_12, __riscv_restore_12, 12
