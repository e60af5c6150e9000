// Times C's complex arithmetic on the numbers that `peers --inputs` prints.
// Prints each operation's name and its nanoseconds for one number.

#include <complex.h>
#include <math.h>
#include <stdio.h>
#include <time.h>

enum { COUNT = 512, SAMPLES = 1000, PASSES = 4 };

double complex a[COUNT], b[COUNT], out[COUNT];

static double nanoseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1e9 + now.tv_nsec;
}

// The empty assembly keeps the compiler from merging passes.
#define TIME(name, expression)                                       \
    do {                                                             \
        double best = INFINITY;                                      \
        for (int sample = 0; sample < SAMPLES; sample++) {           \
            double start = nanoseconds();                            \
            for (int pass = 0; pass < PASSES; pass++) {              \
                for (int i = 0; i < COUNT; i++) out[i] = expression; \
                __asm__ volatile("" ::: "memory");                   \
            }                                                        \
            best = fmin(best, nanoseconds() - start);                \
        }                                                            \
        printf("%s %f\n", name, best / PASSES / COUNT);              \
    } while (0)

int main(void) {
    for (int i = 0; i < COUNT; i++) {
        double parts[4];
        if (scanf("%lf %lf %lf %lf", parts, parts + 1, parts + 2, parts + 3) != 4) {
            fprintf(stderr, "error: line %d of the input should hold four numbers\n", i + 1);
            return 1;
        }
        a[i] = CMPLX(parts[0], parts[1]);
        b[i] = CMPLX(parts[2], parts[3]);
    }
    TIME("mul", a[i] * b[i]);
    TIME("div", a[i] / b[i]);
    TIME("exp", cexp(a[i]));
    TIME("ln", clog(a[i]));
    TIME("sqrt", csqrt(a[i]));
    TIME("sin", csin(a[i]));
    TIME("tan", ctan(a[i]));
    TIME("asin", casin(a[i]));
    TIME("atan", catan(a[i]));
}
