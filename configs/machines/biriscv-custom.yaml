name: biriscv-custom
extend: biriscv
description: biRISC-V with six custom instructions (xbiriscv), and six read ports so that any two can pair.
evidence:
  kind: validated
  summary: Cycle-exact against the RTL of the fork on its reference program. Unlike that RTL, sad waits for its third source.
sources:
  - https://github.com/salah-dev-stu/biriscv-custom-instructions
set:
  isa: rv32im_zicntr_zicsr_zifencei_xbiriscv
  readPorts: 6
