/* The types of softfloat.h. They have the layouts that Berkeley SoftFloat 3e gives them. */
#ifndef softfloat_types_h
#define softfloat_types_h 1

#include <stdint.h>

typedef struct { uint16_t v; } float16_t;
typedef struct { uint16_t v; } bfloat16_t;
typedef struct { uint32_t v; } float32_t;
typedef struct { uint64_t v; } float64_t;

/* The halves are in the target's byte order. */
typedef struct { uint64_t v[2]; } float128_t;

/* The x87's format. The compiler tells the byte order, so LITTLEENDIAN need not be defined. */
typedef struct extFloat80M {
#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
    uint16_t signExp;
    uint64_t signif;
#else
    uint64_t signif;
    uint16_t signExp;
#endif
} extFloat80_t;

#endif
