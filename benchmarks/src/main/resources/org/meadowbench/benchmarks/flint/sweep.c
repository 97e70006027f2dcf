/* sweep MODULUS COUNT ROUNDS DIGIT...: prints the zeros among COUNT points, and the least nanoseconds a point. */
#include <flint/nmod_vec.h>
#include <flint/ulong_extras.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#define INPUT(t, i) v[t] = x[i];
#define NUMERAL(t, n) v[t] = n;
#define ADD(t, a, b) v[t] = nmod_add(v[a], v[b], mod);
#define SUBTRACT(t, a, b) v[t] = nmod_sub(v[a], v[b], mod);
#define MULTIPLY(t, a, b) v[t] = nmod_mul(v[a], v[b], mod);
#define NEGATE(t, a) v[t] = nmod_neg(v[a], mod);
#define INVERSE(t, a) v[t] = v[a] ? n_invmod(v[a], mod.n) : 0;
#include "program.h"

int main(int argc, char **argv) {
    if (argc != 4 + INPUTS) return 2;
    nmod_t mod;
    nmod_init(&mod, strtoul(argv[1], NULL, 10));
    long count = atol(argv[2]), zeros = 0;
    double least = 1e300;
    ulong v[VALUES], x[INPUTS];
    CONSTANTS
    for (int round = atoi(argv[3]); round > 0; round--) {
        for (int i = 0; i < INPUTS; i++) x[i] = strtoul(argv[4 + i], NULL, 10);
        zeros = 0;
        clock_t start = clock();
        for (long point = 0; point < count; point++) {
            BODY
            zeros += v[RESULT] == 0;
            for (int i = INPUTS - 1; i >= 0 && ++x[i] == mod.n; i--) x[i] = 0;
        }
        least = FLINT_MIN(least, (clock() - start) * 1e9 / CLOCKS_PER_SEC / count);
    }
    printf("%ld %f\n", zeros, least);
    return 0;
}
