extend: ./ooo-temporal.yaml
description: Out of order, four instructions a cycle, and 2048 bits in four passes of 512.
set:
  issueWidth: 4
  readPorts: 8
  writePorts: 4
  memoryUnits: 2
  windowEntries: 128
  vlen: 2048
  lanes: 16
