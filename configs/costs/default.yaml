# The coefficients of area and energy: see docs/cost.md. To use your own, put those that differ in a file like this one.
name: default

x-sources:
  - &blocks Synthesis of small blocks with yosys to generic gates
  - &biriscv Synthesis of biRISC-V's modules with yosys to generic gates
  - &vicuna Synthesis of Vicuna with yosys to generic gates
  - &share A share of Vicuna's measured total
  - &horowitz 'Horowitz, ISSCC 2014, at 45 nm, as reproduced in arXiv 2302.14017'
  - &scaled Scaled from the published widths

# In gate equivalents: two-input NAND gates. A flip-flop counts as 6.
area:
  # A register file of flip-flops: for each bit, and for each port of each bit.
  registerBit: { value: 5.97, basis: measured, source: *blocks }
  readPortBit: { value: 2.15, basis: measured, source: *blocks }
  writePortBit: { value: 2.57, basis: measured, source: *blocks }

  # A 32-bit scalar core. There is a forwarding path from each issue slot to each.
  decodeSlot: { value: 2250, basis: measured, source: *biriscv }
  pipelineSlot: { value: 5300, basis: measured, source: *biriscv }
  forwardingPath: { value: 1300, basis: measured, source: *biriscv }
  executeUnit: { value: 4100, basis: measured, source: *biriscv }
  multiplier: { value: 12850, basis: measured, source: *biriscv }
  divider: { value: 3700, basis: measured, source: *biriscv }
  loadStoreUnit: { value: 2300, basis: measured, source: *biriscv }
  csrs: { value: 5500, basis: measured, source: *biriscv }

  # Out of order. A rename table is of one register file, and a wake-up port of one entry, each for one issue slot.
  windowEntry: { value: 600, basis: assumed }
  renameTableSlot: { value: 3500, basis: assumed }
  stationEntry: { value: 800, basis: assumed }
  wakeUpPort: { value: 120, basis: assumed }
  accessEntry: { value: 700, basis: assumed }

  # The predictor. Its control and a return stack of 8 were measured together, as 2,980.
  btbEntry: { value: 971, basis: measured, source: *biriscv }
  bhtEntry: { value: 29.9, basis: measured, source: *biriscv }
  rasEntry: { value: 310, basis: assumed }
  predictorControl: { value: 500, basis: assumed }

  # Floating point, scalar and vector. The divider is of 32 bits.
  fusedMultiplyAdd16: { value: 2970, basis: measured, source: &fpu Synthesis of CVFPU with yosys to generic gates }
  fusedMultiplyAdd32: { value: 8640, basis: measured, source: *fpu }
  fusedMultiplyAdd64: { value: 31000, basis: measured, source: *fpu }
  floatDivider: { value: 4000, basis: assumed }

  # Vector control. With one pipe, one lane, one address generator and a queue of 4, they sum to the measured 27,800.
  vectorControl: { value: 16400, basis: assumed, source: *share }
  vectorQueueEntry: { value: 1200, basis: assumed, source: *share }
  pipeControl: { value: 5000, basis: assumed, source: *share }
  laneControl: { value: 1000, basis: assumed, source: *share }
  addressGenerator: { value: 600, basis: assumed, source: *share }

  # For each bit of a vector datapath. With 32 multiplier cells, they sum to the measured 835.
  aluBit: { value: 42.5, basis: measured, source: *blocks }
  multiplierCell: { value: 7.77, basis: measured, source: *blocks }
  pipeBit: { value: 330, basis: assumed, source: *share }
  memoryPortBit: { value: 130, basis: assumed, source: *share }
  slideBit: { value: 84, basis: assumed, source: *share }
  # What replaces or changes those: an ALU with no shifter or comparator, a slide unit for powers of two, one of a
  # pipe's two forwarding paths, and a second result bus for widening.
  simpleAluBit: { value: 21, basis: assumed }
  powerOfTwoSlideBit: { value: 42, basis: assumed }
  vectorForwardingBit: { value: 5, basis: assumed }
  wideResultBit: { value: 110, basis: assumed }
  # The arbiter and periphery of one bank in one lane. Its bits are SRAM.
  registerBank: { value: 1500, basis: assumed }
  # For each bit of vlen, in a buffered pipe: what Vicuna measures beyond its register file.
  pipeBufferBit: { value: 97, basis: measured, source: *vicuna }
  # From one 32-bit word to one other.
  crossbarPoint: { value: 51.7, basis: measured, source: *blocks }

  # Caches. A bit of SRAM includes its share of decoders and sense amplifiers.
  sramBit: { value: 0.5, basis: assumed }
  cacheControl: { value: 4000, basis: assumed }
  cacheWay: { value: 400, basis: assumed }
  missEntry: { value: 700, basis: assumed }
  prefetchStream: { value: 500, basis: assumed }
  bankControl: { value: 600, basis: assumed }
  refillBit: { value: 10, basis: assumed }

  # xime. A cell also has the multipliers and floating-point units above.
  matrixControl: { value: 8000, basis: assumed }
  matrixCell: { value: 1200, basis: assumed }

  # xtl. Its registers are SRAM, with a second port.
  tensorControl: { value: 12000, basis: assumed }
  tensorRegisterBit: { value: 1, basis: assumed }

  # xspeed. A cell also has its multipliers, and each row and column of an array has a queue.
  speedCell: { value: 1000, basis: assumed }
  speedQueue: { value: 2000, basis: assumed }
  speedRequester: { value: 4000, basis: assumed }

  # xuvp. Hazards take two comparators for each register.
  uvpSequencer: { value: 16000, basis: assumed }
  uvpComparator: { value: 60, basis: assumed }

# In picojoules.
energy:
  # For each of the counter of the same name.
  integerAdds8: { value: 0.03, basis: published, source: *horowitz }
  integerAdds16: { value: 0.05, basis: published, source: *horowitz }
  integerAdds32: { value: 0.1, basis: published, source: *horowitz }
  integerAdds64: { value: 0.2, basis: assumed, source: *scaled }
  integerMultiplies8: { value: 0.2, basis: published, source: *horowitz }
  integerMultiplies16: { value: 0.8, basis: assumed, source: *scaled }
  integerMultiplies32: { value: 3.1, basis: published, source: *horowitz }
  integerMultiplies64: { value: 12.4, basis: assumed, source: *scaled }
  integerDivisions8: { value: 0.8, basis: assumed }
  integerDivisions16: { value: 3, basis: assumed }
  integerDivisions32: { value: 12, basis: assumed }
  integerDivisions64: { value: 48, basis: assumed }
  floatAdds16: { value: 0.4, basis: published, source: *horowitz }
  floatAdds32: { value: 0.9, basis: published, source: *horowitz }
  floatAdds64: { value: 2, basis: assumed, source: *scaled }
  floatMultiplies16: { value: 1.1, basis: published, source: *horowitz }
  floatMultiplies32: { value: 3.7, basis: published, source: *horowitz }
  floatMultiplies64: { value: 13, basis: assumed, source: *scaled }
  floatDivisions16: { value: 4, basis: assumed }
  floatDivisions32: { value: 14, basis: assumed }
  floatDivisions64: { value: 50, basis: assumed }

  # To decode and issue any instruction, more for a vector one, and for the fetches that a wrong guess wastes.
  instruction: { value: 3, basis: assumed }
  vectorInstruction: { value: 3, basis: assumed }
  redirect: { value: 15, basis: assumed }

  # For each instruction of an out-of-order core, and for each station entry that hears of its result.
  renameAndCommit: { value: 6, basis: assumed }
  wakeUp: { value: 0.05, basis: assumed }

  # A register file with two read ports and one write port.
  registerReadByte: { value: 0.08, basis: assumed }
  registerWriteByte: { value: 0.12, basis: assumed }
  # Through a slide or gather, and again for each doubling of lanes.
  permuteByte: { value: 0.03, basis: assumed }

  # An SRAM of 8 KiB. Another takes this times its relative size to the exponent, which has no unit.
  sramByte: { value: 1.25, basis: published, source: *horowitz }
  sramSizeExponent: { value: 0.5, basis: assumed }
  mainMemoryByte: { value: 160, basis: published, source: *horowitz }

  # For each cycle, after clock gating.
  clockPerKGE: { value: 0.02, basis: assumed }
  leakageMicrowattsPerKGE: { value: 10, basis: assumed }

# The hardware of extensions.
parts:
  bitManipulation: { extension: zbb, area: 1300, per: aluUnits, basis: assumed }
  tensorRegisters: { extension: xtl, energy: { tensorRegisterBytes: 1.25 }, basis: assumed }
  speedMultipliers: { extension: xspeed, energy: { nibbleMultiplies: 0.05 }, basis: assumed }
  uvpRegisterFile: { extension: xuvp, energy: { uvpRegisterBytes: 0.3 }, basis: assumed }
  xbiriscvAlus: { extension: xbiriscv, area: 1260, per: aluUnits, basis: measured, source: *biriscv }
  xbiriscvMultipliers: { extension: xbiriscv, area: 620, per: mulUnits, basis: measured, source: *biriscv }
