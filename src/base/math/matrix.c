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

static void rotate(double *a, double *b, double cosine, double sine) {
    double first = *a;
    *a = cosine * first - sine * *b;
    *b = sine * first + cosine * *b;
}

/* The rotation that makes one entry off the diagonal zero. */
static void annul(int size, double *matrix, double *vectors, int p, int q) {
    double angle = atan2(2 * AT(p, q), AT(q, q) - AT(p, p)) / 2;
    angle -= fabs(angle) > atan(1) ? copysign(2 * atan(1), angle) : 0;
    double cosine = cos(angle);
    double sine = sin(angle);
    for (int k = 0; k < size; k++) {
        rotate(&AT(k, p), &AT(k, q), cosine, sine);
        rotate(&vectors[k * size + p], &vectors[k * size + q], cosine, sine);
    }
    for (int k = 0; k < size; k++)
        rotate(&AT(p, k), &AT(q, k), cosine, sine);
}

/* Jacobi's method. */
void matrix_eigen(int size, double *matrix, double *values, double *vectors) {
    for (int i = 0; i < size * size; i++)
        vectors[i] = i % (size + 1) == 0;
    for (int sweep = 0; sweep < 12; sweep++)
        for (int p = 0; p < size; p++)
            for (int q = p + 1; q < size; q++)
                if (AT(p, q) != 0)
                    annul(size, matrix, vectors, p, q);
    for (int i = 0; i < size; i++)
        values[i] = AT(i, i);
}
