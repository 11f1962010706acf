extend: ./simple.yaml
description: In order, two instructions a cycle, and 128 bits in one pass.
set:
  issueWidth: 2
  vlen: 128
