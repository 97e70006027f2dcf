/* table ROWS NUMBER...: prints a checksum of the results for the rows, and the least nanoseconds a row. */
#include <flint/fmpq.h>
#include <flint/fmpq_vec.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#define INPUT(t, i) fmpq_set(v + t, x + row * INPUTS + i);
#define NUMERAL(t, n) fmpq_set_si(v + t, n, 1);
#define ADD(t, a, b) fmpq_add(v + t, v + a, v + b);
#define SUBTRACT(t, a, b) fmpq_sub(v + t, v + a, v + b);
#define MULTIPLY(t, a, b) fmpq_mul(v + t, v + a, v + b);
#define NEGATE(t, a) fmpq_neg(v + t, v + a);
#define INVERSE(t, a) fmpq_is_zero(v + a) ? fmpq_zero(v + t) : fmpq_inv(v + t, v + a);
#include "program.h"

int main(int argc, char **argv) {
    long rows = atol(argv[1]), checksum = 0;
    if (argc != 2 + rows * INPUTS) return 2;
    fmpq *x = _fmpq_vec_init(rows * INPUTS), *v = _fmpq_vec_init(VALUES), *results = _fmpq_vec_init(rows);
    for (long i = 0; i < rows * INPUTS; i++) fmpq_set_str(x + i, argv[2 + i], 10);
    double least = 1e300;
    CONSTANTS
    for (int round = 0; round < 3; round++) {
        long done = 0;
        clock_t start = clock();
        for (; clock() - start < CLOCKS_PER_SEC / 5; done += rows) {
            for (long row = 0; row < rows; row++) {
                BODY
                fmpq_set(results + row, v + RESULT);
            }
        }
        least = FLINT_MIN(least, (clock() - start) * 1e9 / CLOCKS_PER_SEC / done);
    }
    for (long row = 0; row < rows; row++) {
        checksum += fmpz_fdiv_ui(fmpq_numref(results + row), CHECKSUM_MODULUS);
        checksum += fmpz_fdiv_ui(fmpq_denref(results + row), CHECKSUM_MODULUS);
    }
    printf("%ld %f\n", checksum, least);
    return 0;
}
