/* GCC's own header passes on to the C library's. */
#include <stdint-gcc.h>
