extend: ./smallest.yaml
description: In order, one instruction a cycle, and 512 bits in four passes of 128.
set:
  vlen: 512
  lanes: 4
