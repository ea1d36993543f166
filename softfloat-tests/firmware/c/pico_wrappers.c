/* Stands in for the Pico SDK, which links with --wrap=NAME and defines __wrap_NAME. With FORWARDS,
 * it is a firmware's own wrapper, which calls the routine. */
float __real___aeabi_fmul(float, float);

float __wrap___aeabi_fmul(float a, float b) {
#ifdef FORWARDS
    return __real___aeabi_fmul(a, b);
#else
    return b > 0 ? a : b;
#endif
}
