/* Calls motor.c's functions, and the C library's of nearly the same names. */
#include <math.h>
#include <stdio.h>

float _sin(float), _cos(float), _pow(float), _sinf(float), _cosf(float), _powf(float);
int pow10(int);
static volatile float x = 10;

int main(void) {
    printf("%d %d %d ", (int)_sin(x), (int)_cos(x), (int)_pow(x));
    printf("%d %d %d ", (int)_sinf(x), (int)_cosf(x), (int)_powf(x));
    printf("%d ", pow10(3));
    printf("%d %d %d\n", (int)(1000 * sin(x)), (int)(1000 * cos(x)), (int)pow(x, 2.5));
    return 0;
}
