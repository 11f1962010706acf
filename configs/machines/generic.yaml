name: generic
description: A plain in-order RV32 core with every supported standard extension and a vector unit that chains.
evidence:
  kind: illustrative
  summary: Textbook mechanisms with typical latencies. It copies no real core.
# Every parameter keeps its default: see docs/parameters.md.
set: {}
