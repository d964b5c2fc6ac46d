#include "popdial/base/matrix.h"

#include <math.h>

#define AT(row, column) matrix[(row)*size + (column)]

static void swap(double *a, double *b) {
    double kept = *a;
    *a = *b;
    *b = kept;
}

/* Gaussian elimination with partial pivoting. */
int matrix_solve(int size, double *matrix, double *vector) {
    int sign = 1;
    for (int k = 0; k < size; k++) {
        int pivot = k;
        for (int i = k + 1; i < size; i++)
            if (fabs(AT(i, k)) > fabs(AT(pivot, k)))
                pivot = i;
        if (!(fabs(AT(pivot, k)) > 0))
            return 0;
        if (pivot != k) {
            for (int j = k; j < size; j++)
                swap(&AT(k, j), &AT(pivot, j));
            swap(&vector[k], &vector[pivot]);
        }
        if ((pivot != k) != (AT(k, k) < 0))
            sign = -sign;
        for (int i = k + 1; i < size; i++) {
            double factor = AT(i, k) / AT(k, k);
            for (int j = k + 1; j < size; j++)
                AT(i, j) -= factor * AT(k, j);
            vector[i] -= factor * vector[k];
        }
    }
    for (int i = size - 1; i >= 0; i--) {
        for (int j = i + 1; j < size; j++)
            vector[i] -= AT(i, j) * vector[j];
        vector[i] /= AT(i, i);
    }
    return sign;
}
