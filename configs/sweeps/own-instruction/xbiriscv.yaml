# yaml-language-server: $schema=../../machine.schema.json
extend: biriscv-custom
description: biriscv-custom without its built-in extension, and with four of its instructions defined here instead.
set:
  isa: rv32im_zicntr_zicsr_zifencei
instructions:
  sad:
    operands: rd, rs1, rs2, rs3
    encoding: { opcode: custom-3, funct3: 2, funct2: 3 }
    meaning: >
      rs3
      + abs(bits(rs1, 7, 0) - bits(rs2, 7, 0))
      + abs(bits(rs1, 15, 8) - bits(rs2, 15, 8))
      + abs(bits(rs1, 23, 16) - bits(rs2, 23, 16))
      + abs(bits(rs1, 31, 24) - bits(rs2, 31, 24))
    area: 1260 # of all that xbiriscv adds to an ALU
  madd:
    operands: rd, rs1, rs2, rs3
    encoding: { opcode: custom-3, funct3: 0, funct2: 1 }
    meaning: rs1 * rs2 + rs3
    unit: multiply
    area: 620
  cmov:
    operands: rd, rs1, rs2, rs3
    encoding: { opcode: custom-3, funct3: 1, funct2: 3 }
    meaning: 'rs3 != 0 ? rs1 : rs2'
  brev:
    operands: rd, rs1
    encoding: { opcode: custom-3, funct3: 4, funct7: 0x10 }
    meaning: reverseBits(rs1, xlen)
