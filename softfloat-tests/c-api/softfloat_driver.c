/* Calls the functions of softfloat.h by name, as C or as C++. softfloat.py writes calls.inc from
 * the header's prototypes.
 *
 * An input line is a name, and then in hex the rounding mode, the tininess (2 leaves it alone), the
 * precision, `exact`, and three operands as two halves each. An output line has the result and the
 * flags. */
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "softfloat.h"

typedef struct { uint64_t high, low; } Bits;

static Bits operands[3];
static unsigned mode, exact;

static Bits narrow(uint64_t low) {
    Bits bits = {0, low};
    return bits;
}

#define NARROW(type)                                                                               \
    static type to_##type(Bits bits) {                                                             \
        type value;                                                                                \
        value.v = bits.low;                                                                        \
        return value;                                                                              \
    }                                                                                              \
    static Bits of_##type(type value) { return narrow(value.v); }

NARROW(float16_t)
NARROW(bfloat16_t)
NARROW(float32_t)
NARROW(float64_t)

static extFloat80_t to_extFloat80_t(Bits bits) {
    extFloat80_t value;
    /* The padding holds no zeros, as in a caller's variable it need not. */
    memset(&value, 0xA5, sizeof value);
    value.signExp = (uint16_t)bits.high;
    value.signif = bits.low;
    return value;
}

static Bits of_extFloat80_t(extFloat80_t value) {
    Bits bits = {value.signExp, value.signif};
    return bits;
}

static float128_t to_float128_t(Bits bits) {
    float128_t value = {{bits.low, bits.high}};
    return value;
}

static Bits of_float128_t(float128_t value) {
    Bits bits = {value.v[1], value.v[0]};
    return bits;
}

typedef struct {
    const char *name;
    Bits (*call)(void);
} Function;

#include "calls.inc"

int main(void) {
    char name[32];
    unsigned tininess, precision;
    const Function *function = functions;
    while (scanf("%31s %x %x %x %x", name, &mode, &tininess, &precision, &exact) == 5) {
        for (int index = 0; index < 3; index++)
            if (scanf("%" SCNx64 " %" SCNx64, &operands[index].high, &operands[index].low) != 2)
                return 1;
        if (strcmp(function->name, name) != 0)
            for (function = functions; strcmp(function->name, name) != 0;)
                if (!(++function)->name) return 1;
        softfloat_roundingMode = (uint_fast8_t)mode;
        if (tininess != 2) softfloat_detectTininess = (uint_fast8_t)tininess;
        extF80_roundingPrecision = (uint_fast8_t)precision;
        /* A flag that is already raised must stay so. SoftFloat has no flag 0x40. */
        softfloat_exceptionFlags = 0;
        softfloat_raiseFlags(0x40);
        const Bits result = function->call();
        printf("%" PRIX64 "%016" PRIX64 " %X\n", result.high, result.low,
               (unsigned)softfloat_exceptionFlags ^ 0x40);
    }
    return 0;
}
