/* SoftFloat's four variables, one set for each thread. Stable Rust cannot export such a variable,
 * so mod.rs asks these functions for them. The build defines TININESS for its specialization. */
#include <stdint.h>

#define VARIABLE(name, start)                                                                      \
    __thread uint_fast8_t name = start;                                                            \
    uint8_t *nkfloat_##name(void) {                                                                \
        return (uint8_t *)&name + (__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? sizeof name - 1 : 0);  \
    }

VARIABLE(softfloat_roundingMode, 0)
VARIABLE(softfloat_exceptionFlags, 0)
VARIABLE(softfloat_detectTininess, TININESS)
VARIABLE(extF80_roundingPrecision, 80)
