extend: ./ooo-server.yaml
description: Out of order, six instructions a cycle, and 16384 bits in eight passes of 2048.
set:
  issueWidth: 6
  readPorts: 12
  writePorts: 6
  vlen: 16384
  lanes: 64
