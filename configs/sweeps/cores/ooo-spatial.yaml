extend: ./ino-spatial.yaml
description: Out of order, three instructions a cycle, and 128 bits in one pass.
set:
  outOfOrder: on
  issueWidth: 3
  readPorts: 6
  writePorts: 3
  vectorQueue: 16
