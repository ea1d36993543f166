/* Motor-control libraries have functions of their own under picolibc's inner names. */
#define OWN(name, value) __attribute__((weak)) float name(float x) { return x + value; }
OWN(_sin, 1)
OWN(_cos, 2)
OWN(_pow, 3)
OWN(_sinf, 4)
OWN(_cosf, 5)
OWN(_powf, 6)

/* Other libraries have this helper, whose name picolibc also uses. */
__attribute__((weak)) int pow10(int n) { return n > 0 ? 10 * pow10(n - 1) : 1; }
