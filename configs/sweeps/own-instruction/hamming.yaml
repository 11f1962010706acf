# yaml-language-server: $schema=../../machine.schema.json
extend: biriscv
description: biRISC-V with an instruction that adds the number of differing bits to a sum.
instructions:
  hamming:
    operands: rd, rs1, rs2
    encoding: { opcode: custom-0, funct3: 0, funct7: 0 }
    meaning: rd + popcount(rs1 ^ rs2, xlen)
    unit: alu
    latency: 1
    area: 450
