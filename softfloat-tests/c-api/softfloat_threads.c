/* With thread-local variables, a thread starts with the defaults and changes only its own. */
#include <pthread.h>

#include "softfloat.h"

static uint32_t third(void) { return f32_div(i32_to_f32(1), i32_to_f32(3)).v; }

static void *in_another_thread(void *is_right) {
    const bool starts_afresh = softfloat_exceptionFlags == 0 && extF80_roundingPrecision == 80 &&
                               softfloat_detectTininess == softfloat_tininess_beforeRounding;
    *(bool *)is_right = starts_afresh && third() == 0x3EAAAAAB;
    f32_sqrt(i32_to_f32(-1));
    return 0;
}

int main(void) {
    pthread_t thread;
    bool is_right = false;
    softfloat_roundingMode = softfloat_round_minMag;
    softfloat_detectTininess = softfloat_tininess_afterRounding;
    extF80_roundingPrecision = 32;
    softfloat_raiseFlags(softfloat_flag_overflow);
    if (pthread_create(&thread, 0, in_another_thread, &is_right)) return 2;
    pthread_join(thread, 0);
    const extFloat80_t shortened = extF80_div(i32_to_extF80(1), i32_to_extF80(3));
    return !(is_right && third() == 0x3EAAAAAA && shortened.signif == 0xAAAAAA0000000000u &&
             softfloat_exceptionFlags == (softfloat_flag_overflow | softfloat_flag_inexact));
}
