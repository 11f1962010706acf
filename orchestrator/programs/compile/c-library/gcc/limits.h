/* GCC's own header defines every limit, but insists that the C library has one too. */
