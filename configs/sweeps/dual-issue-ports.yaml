# yaml-language-server: $schema=../sweep.schema.json
name: dual-issue-ports
description: How many register ports does a second issue slot need before it pays?
set: { isa: rv32im }
sweep:
  dualIssue: [off, on]
  readPorts: [2, 3, 4]
  writePorts: [1, 2]
# One instruction a cycle never needs a third read port.
exclude:
  - { dualIssue: off, readPorts: [3, 4] }
kernels: [winograd, sad, gemm]
