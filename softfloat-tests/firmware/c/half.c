/* The conversions of `_Float16`: by their names, and as the compiler calls them. A line has a name
 * and a digest of its results. On the host, the compiler's own conversions answer. Clang builds this
 * with no C library's headers. */
#include <stdint.h>

int printf(const char *, ...);

typedef _Float16 half;
#if defined __riscv
typedef long double quad;
#elif !defined __arm__
typedef __float128 quad;
#endif

static uint32_t digest;

static void absorb(const void *value, unsigned size) {
    for (unsigned i = 0; i < size; i++) digest = (digest ^ ((const uint8_t *)value)[i]) * 16777619u;
}

static half from_bits(uint16_t bits) {
    half value;
    __builtin_memcpy(&value, &bits, sizeof value);
    return value;
}

#define EACH_HALF for (uint32_t bits = 0; bits <= 0xFFFF; bits++)

/* A binary16 value, the tie above it, or a number just beside that tie. Infinity stays itself. */
#define DEFINE_NEAR(T, tiny)                                                                       \
    static T near_##T(uint32_t bits, int kind) {                                                   \
        T low = from_bits(bits), high = from_bits(bits + 1);                                       \
        if (kind == 0 || (bits & 0x7C00) == 0x7C00) return low;                                    \
        if ((bits & 0x7FFF) == 0x7BFF) high = low * 2048 / 2047;                                   \
        return (low + high) / 2 * (1 + (kind - 2) * (T)tiny);                                      \
    }
DEFINE_NEAR(float, 0x1p-23)
DEFINE_NEAR(double, 0x1p-52)
#ifndef __arm__
DEFINE_NEAR(quad, 0x1p-112)
#endif

#if defined __arm__
/* Under every ABI, these routines take and return integer registers. */
#define CALL(name, From, To, x)                                                                    \
    ({ __attribute__((pcs("aapcs"))) To routine_##name(From) __asm__(#name); routine_##name(x); })
#elif defined __riscv
#define CALL(name, From, To, x) ({ To routine_##name(From) __asm__(#name); routine_##name(x); })
#else
#define CALL(name, From, To, x) ({ volatile From operand = x; (To)operand; })
#endif

#define REPORT(name, loops, To, value)                                                             \
    digest = 0;                                                                                    \
    loops {                                                                                        \
        To result = value;                                                                         \
        absorb(&result, sizeof result);                                                            \
    }                                                                                              \
    printf(#name " %08lX\n", (unsigned long)digest);
#define EACH_NEAR EACH_HALF for (int kind = 0; kind < 4; kind++)
#define WIDEN(name, T) REPORT(name, EACH_HALF, T, CALL(name, half, T, from_bits(bits)))
#define NARROW(name, T) REPORT(name, EACH_NEAR, half, CALL(name, T, half, near_##T(bits, kind)))

int main(void) {
    WIDEN(__extendhfsf2, float)
    WIDEN(__extendhfdf2, double)
    NARROW(__truncsfhf2, float)
    NARROW(__truncdfhf2, double)
#ifndef __arm__
    WIDEN(__extendhftf2, quad)
    NARROW(__trunctfhf2, quad)
#endif
#ifndef __riscv
    WIDEN(__aeabi_h2f, float)
    NARROW(__aeabi_f2h, float)
    NARROW(__aeabi_d2h, double)
#endif
    REPORT(operators, for (uint32_t bits = 0; bits < 0x7C00; bits += 7), half,
           (half)near_double(bits, 3) * from_bits(0x3555))
    return 0;
}
