extend: ./ooo-spatial.yaml
description: Out of order, three instructions a cycle, and 512 bits in four passes of 128.
set:
  vlen: 512
