#ifndef RVSWEEP_INTTYPES_H
#define RVSWEEP_INTTYPES_H

#include <stdint.h>

#if __riscv_xlen == 64
#define __PRI64 "l"
#else
#define __PRI64 "ll"
#endif

#define PRId8 "d"
#define PRIi8 "i"
#define PRIu8 "u"
#define PRIx8 "x"
#define PRIX8 "X"
#define PRId16 "d"
#define PRIi16 "i"
#define PRIu16 "u"
#define PRIx16 "x"
#define PRIX16 "X"
#define PRId32 "d"
#define PRIi32 "i"
#define PRIu32 "u"
#define PRIx32 "x"
#define PRIX32 "X"
#define PRId64 __PRI64 "d"
#define PRIi64 __PRI64 "i"
#define PRIu64 __PRI64 "u"
#define PRIx64 __PRI64 "x"
#define PRIX64 __PRI64 "X"
#define PRIdPTR "z" "d"
#define PRIiPTR "z" "i"
#define PRIuPTR "z" "u"
#define PRIxPTR "z" "x"
#define PRIXPTR "z" "X"

#endif
