extend: generic
description: In order, one instruction a cycle, and a 32-bit register in one pass of a 32-bit datapath.
set:
  isa: rv32im_zicntr_zve32x
  vlen: 32
  lanes: 1
