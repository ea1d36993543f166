/* Searches for operands whose result lies almost midway between two floats, with the host's
 * binary128 functions.
 *
 * usage: near_ties FUNCTION PRECISION OPERAND_COUNT
 *
 * Reads pairs of operands. For each it moves the first within its binade, and prints the best pair.
 */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { STEPS = 300 };

static void *function;
static int precision, operand_count;

/* The result's distance from the nearest tie, in units of its last place. */
static _Float128 miss(double a, double b) {
    _Float128 result = operand_count == 1 ? ((_Float128 (*)(_Float128))function)(a)
                                          : ((_Float128 (*)(_Float128, _Float128))function)(a, b);
    int exponent;
    _Float128 units = ldexpf128(frexpf128(result, &exponent), precision);
    return units - floorf128(units) - 0.5;
}

/* Newton's method on the miss. It converges where that drifts slowly from one operand to the next,
 * as for the sine of a small angle, and elsewhere it wanders as a random search does. */
static double search(double start, double b) {
    int exponent;
    double units = ldexp(frexp(start, &exponent), precision), best = start;
    const double unit = ldexp(1, exponent - precision), binade = ldexp(1, precision - 1);
    _Float128 least = 1;
    for (int step = 0; step < STEPS; step++) {
        _Float128 here = miss(units * unit, b);
        if (isnan(here)) break;
        if (fabsf128(here) < least) least = fabsf128(here), best = units * unit;
        _Float128 drift = miss((units + 1) * unit, b) - here;
        double jump = roundf128(here / (drift - roundf128(drift)));
        if (!isfinite(jump)) break;
        if (jump == 0) jump = -floor(drand48() * sqrt(binade));
        units = copysign(binade + fmod(fabs(units - jump), binade), start);
    }
    return best;
}

int main(int count, char **arguments) {
    char name[32];
    if (count != 4) return fputs("usage: near_ties FUNCTION PRECISION OPERAND_COUNT\n", stderr), 2;
    snprintf(name, sizeof name, "%sf128", arguments[1]);
    function = dlsym(RTLD_DEFAULT, name);
    if (!function) return fprintf(stderr, "near_ties: the C library has no %s\n", name), 2;
    precision = atoi(arguments[2]);
    operand_count = atoi(arguments[3]);
    for (double a, b; scanf("%la %la", &a, &b) == 2;) printf("%a %a\n", search(a, b), b);
    return 0;
}
