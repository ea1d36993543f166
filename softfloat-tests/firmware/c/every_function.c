/* Calls each name of `runtime-math`. A line has the name, and its result for each operand.
 * build/rig/elementary.py defines FUNCTIONS. */
#include <stdio.h>

#include "board.h"

/* Inside each domain and outside it, near a multiple of pi, huge, tiny, and at the poles. */
static volatile const double operands[] = {0.3,  -0.7, 0.96875, 1.7,    -5.1, 21.9911485751285,
                                           77.7, 1e22, 3e-9,    -1e-40, 0,    1};
enum { COUNT = sizeof operands / sizeof *operands };

/* The host's NaN may have another sign. */
#define PRINT(T, value)                                                                            \
    {                                                                                              \
        T result = value;                                                                          \
        if (result == result) print_##T(result);                                                   \
        else printf(" nan");                                                                       \
    }

#define LINE(name, body)                                                                           \
    printf(#name);                                                                                 \
    for (int i = 0; i < COUNT; i++) body;                                                          \
    printf("\n");

/* No header declares them all, and math.h hides `log2` behind a macro. */
#define CALL_UNARY(name, T, Printed) LINE(name, { T name(T); PRINT(Printed, name(operands[i])) })
#define CALL_BINARY(name, T, Printed)                                                              \
    LINE(name, { T name(T, T); PRINT(Printed, name(operands[i], operands[(i + 3) % COUNT])) })
#define CALL_PAIR(name, T, Printed)                                                                \
    LINE(name, {                                                                                   \
        void name(T, T *, T *);                                                                    \
        T sine;                                                                                    \
        T cosine;                                                                                  \
        name(operands[i], &sine, &cosine);                                                         \
        PRINT(Printed, sine) PRINT(Printed, cosine)                                                \
    })

#if defined __ARM_FP || defined __riscv_flen
#define BOTH(CALL, name) CALL(name, double, double)
#else
#define BOTH(CALL, name) CALL(name##f, float, float) CALL(name, double, double)
#endif
#ifdef __arm__
#define ALL(CALL, name) BOTH(CALL, name) CALL(name##l, long double, double)
#else
#define ALL BOTH
#endif
#define UNARY(name) ALL(CALL_UNARY, name)
#define BINARY(name) ALL(CALL_BINARY, name)

int main(void) {
    FUNCTIONS(UNARY, BINARY)
    ALL(CALL_PAIR, sincos)
#ifdef INNER_NAMES
    BOTH(CALL_UNARY, __ieee754_exp)
    BOTH(CALL_UNARY, __ieee754_log)
#endif
    return 0;
}
