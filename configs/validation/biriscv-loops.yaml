description: Cycles for each pass of a short loop. The body starts on a block boundary, and the count and branch fill one more block.
source: ultraembedded/biriscv at 6af9c4be, under Verilator 5.006, with one-cycle memory
evidence: rtl
machine: biriscv
columns:
  - {}
  - set: { dualIssue: off }
  - set: { loadLatency: 3, mulLatency: 3 } # without the load and multiply bypasses
  - set: { branchPredictor: none }
  - set: { fetchLatency: 3 } # with the extra decode stage
tolerance: exact
setUp: li s2, 1000; li s4, 7; addi s10, a0, 64; sw a0, 0(a0); addi sp, a0, 128
repeats: [120, 1320]
cases:
  - loop: ''
    cycles: [2, 2, 2, 6, 2]
  - loop: add a2, s2, s4; add a4, s2, s4
    cycles: [3, 4, 3, 7, 3]
  - loop: add a2, s2, s4; add a4, a2, s4
    cycles: [4, 4, 4, 8, 4]
  - loop: add a2, s2, s4; add a2, s2, s4
    cycles: [4, 4, 4, 8, 4]
  - loop: add a2, s2, s4; add s6, s4, s4; add a4, s6, s4; add a6, s2, s4
    cycles: [4, 6, 4, 8, 4]
  - loop: add a4, a2, s4; add a2, s2, s4
    cycles: [3, 4, 3, 7, 3]
  - loop: add a2, s2, s4; addi a4, s2, 12
    cycles: [4, 4, 4, 8, 4]
  - loop: add a2, s2, s4; addi a4, s2, 13
    cycles: [3, 4, 3, 7, 3]
  - loop: add a2, s2, s4; sw s2, 12(s10)
    cycles: [4, 4, 4, 8, 4]
  - loop: add a2, s2, s4; sw s2, 16(s10)
    cycles: [3, 4, 3, 7, 3]
  - loop: add a2, s2, s4; lui a4, 0x60
    cycles: [4, 4, 4, 8, 4]
  - loop: add a2, s2, s4; lw a4, 0(sp)
    cycles: [3, 4, 3, 7, 3]
  - loop: lw a2, 0(sp); add a4, s2, s4
    cycles: [3, 4, 3, 7, 3]
  - loop: add a2, s2, s4; mul a4, s2, s4
    cycles: [3, 4, 3, 7, 3]
  - loop: mul a2, s2, s4; add a4, s2, s4
    cycles: [3, 4, 3, 7, 3]
  - loop: lw a2, 0(sp); mul a4, s2, s4
    cycles: [3, 5, 3, 7, 3]
  - loop: mul a2, s2, s4; lw a4, 0(sp)
    cycles: [3, 4, 3, 7, 3]
  - loop: lw a2, 0(sp); lw a4, 0(sp)
    cycles: [4, 4, 4, 8, 4]
  - loop: lw a2, 0(sp); sw s2, 0(s10)
    cycles: [4, 4, 4, 8, 4]
  - loop: mul a2, s2, s4; mul a4, s2, s4
    cycles: [4, 4, 4, 8, 4]
  - loop: add a2, s2, s4; bne s2, s2, .+4
    cycles: [3, 4, 3, 7, 3]
  - loop: lw a2, 0(sp); bne s2, s2, .+4
    cycles: [3, 4, 3, 7, 3]
  - loop: mul a2, s2, s4; bne s2, s2, .+4
    cycles: [3, 4, 3, 7, 3]
  - loop: bne s2, s2, .+4; add a2, s2, s4
    cycles: [4, 4, 4, 8, 4]
  - loop: lw a2, 0(sp); add a4, a2, s4
    cycles: [5, 5, 6, 9, 5]
  - loop: lw a2, 0(sp); addi a4, s2, 12
    cycles: [5, 5, 6, 9, 5]
  - loop: lw a2, 0(sp); add a2, s2, s4
    cycles: [5, 5, 6, 9, 5]
  - loop: lw a2, 0(sp); sw a2, 0(s10)
    cycles: [5, 5, 6, 9, 5]
  - loop: lw a0, 0(a0); lw a0, 0(a0)
    cycles: [5, 5, 6, 9, 5]
  - loop: lw x0, 0(sp); nop; nop; nop
    cycles: [5, 7, 6, 9, 5]
  - loop: lw a2, 0(sp); nop; nop; nop
    cycles: [4, 6, 4, 8, 4]
  - loop: sw s2, 0(s10); lw a2, 0(s10)
    cycles: [4, 4, 4, 8, 4]
  - loop: mul a2, s2, s4; add a4, a2, s4
    cycles: [5, 5, 6, 9, 5]
  - loop: mulh a2, s2, s4; add a4, a2, s4
    cycles: [5, 5, 6, 9, 5]
  - loop: nop; lw a2, 0(sp); mul a4, s2, s4; nop
    cycles: [5, 7, 5, 9, 5]
  - loop: nop; sw s2, 0(s10); mul a4, s2, s4; nop
    cycles: [5, 7, 5, 9, 5]
  - loop: nop; lw a2, 0(sp); nop; mul a4, s2, s4
    cycles: [4, 6, 4, 8, 4]
  - loop: div a2, s2, s4; nop
    cycles: [6, 6, 6, 10, 6]
  - loop: div a2, s0, s4; nop
    cycles: [38, 38, 38, 42, 38]
  - loop: div a2, x0, s0; nop
    cycles: [38, 38, 38, 42, 38]
  - loop: divu a2, s0, x0; nop
    cycles: [38, 38, 38, 42, 38]
  - loop: div a2, s2, s4; rem a4, s2, s4
    cycles: [72, 72, 72, 76, 72]
  - loop: div a2, s0, s4; add a4, a2, s4
    cycles: [38, 38, 38, 42, 38]
  - loop: nop; div a2, s2, s4
    cycles: [6, 6, 6, 10, 6]
  - loop: lw a2, 0(sp); div a4, s2, s4
    cycles: [7, 7, 7, 11, 7]
  - loop: csrr a2, mcycle; nop
    cycles: [7, 7, 7, 11, 7]
  - loop: csrw mscratch, s2; nop
    cycles: [7, 7, 7, 11, 7]
  - loop: lw a2, 0(sp); csrr a4, mcycle
    cycles: [8, 8, 8, 12, 8]
  - loop: fence; nop
    cycles: [7, 7, 7, 11, 7]
  - loop: fence.i; nop
    cycles: [10, 10, 10, 14, 11]
