description: Cycles for each repeat of a few scalar instructions on Ibex, the scalar core of Vicuna.
source: vproc/vicuna at debfb03a beside Ibex at c9e3fde2, under Verilator 5.006, with one-cycle memory and a separate port for fetch
evidence: rtl
machine: vicuna
tolerance: exact
setUp: li s2, 1000; li s4, 7; vsetvli t0, zero, e32, m1, ta, ma
cases:
  - repeat: add t1, t1, s2
    cycles: 1
  - repeat: sll t1, s2, s4
    cycles: 1
  - repeat: lw t1, 0(a0)
    cycles: 2
  - repeat: lw t1, 0(a0); add t2, t1, t1
    cycles: 3
  - repeat: sw s2, 0(a0)
    cycles: 2
  - repeat: lbu t1, 0(a0)
    cycles: 2
  - repeat: lw t1, 2(a0)
    cycles: 3
  - repeat: sw s2, 2(a0)
    cycles: 3
  - repeat: mul t1, s2, s4
    cycles: 3
  - repeat: mulh t1, s2, s4
    cycles: 4
  - repeat: div t1, s2, s4
    cycles: 37
  - repeat: remu t1, s2, s4
    cycles: 37
  - repeat: div t1, s2, zero
    cycles: 2
  - repeat: bne s2, s2, .+4
    cycles: 1
  - repeat: beq s2, s2, .+4
    cycles: 3
  - repeat: jal t1, .+4
    cycles: 2
  - repeat: auipc t1, 0; jalr zero, 8(t1)
    cycles: 3
  - repeat: beq s2, s2, .+4; lw t1, 0(a0); add t2, s2, s4
    cycles: 6
  - repeat: beq s2, s2, .+4; lw t1, 0(a0); lw t2, 4(a0); sw s2, 8(a0); add t3, s2, s4
    cycles: 10
  - repeat: lw t1, 0(a0); beq s2, s2, .+4
    cycles: 5
  - repeat: csrr t1, vlenb
    cycles: 1
  - repeat: vsetvli t0, s2, e32, m1, ta, ma
    cycles: 3
  - repeat: vsetvli zero, zero, e32, m1, ta, ma
    cycles: 3
  - repeat: vsetivli t0, 4, e32, m1, ta, ma
    cycles: 3
