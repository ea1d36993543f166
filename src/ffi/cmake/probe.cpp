// The same question, asked with the options for C++.
#include "probe.c"
