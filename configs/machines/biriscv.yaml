name: biriscv
description: biRISC-V, a dual-issue in-order RV32IM core, with tightly coupled memory.
evidence:
  kind: validated
  summary: Cycle-exact against the RTL of biRISC-V v0.8.1 on 50 runs of ten programs, and on 250 of short loops.
sources:
  - https://github.com/ultraembedded/biriscv
set:
  isa: rv32im_zicntr_zicsr_zifencei
  issueWidth: 2
  readPorts: 4
  writePorts: 2
  frontEnd: blocks
  fetchLatency: 2
  branchPredictor: bimodal
  btbEntries: 32
  bhtEntries: 512
  rasEntries: 8
  loadLatency: 2
  mulLatency: 2
  divLatency: 35
  divRepeatLatency: 3
  csrLatency: 4
  blocking: divide
  hazardsByField: on
  slowAfterMemory: on
