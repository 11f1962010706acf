name: generic64
extend: generic
description: The generic core on RV64.
evidence:
  kind: illustrative
  summary: Textbook mechanisms with typical latencies. It copies no real core.
set:
  isa: rv64gcv_zicntr_zicond_zfh_zba_zbb_zbs_zvfh
