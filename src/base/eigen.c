#include "popdial/base/eigen.h"

#include "popdial/base/arena.h"

#include <math.h>
#include <stdlib.h>

/* The last two are the lengths of the texts, which Fortran passes unseen. */
void dgeev_(const char *wants_left, const char *wants_right, const int *size, double *matrix,
            const int *stride, double *real, double *imaginary, double *left,
            const int *left_stride, double *right, const int *right_stride, double *work,
            const int *work_size, int *status, size_t left_length, size_t right_length);

bool eigen_solve(int size, double *matrix, Eigen eigen) {
    /* LAPACK would end the program. */
    for (int i = 0; i < size * size; i++)
        if (!(fabs(matrix[i]) < 1e150))
            return false;
    int work_size = 8 * size;
    int status = 0;
    double unused = 0;
    double *work = heap_resize(NULL, (size_t)work_size, sizeof *work);
    /* It reads the transpose, whose left vectors are this matrix's right ones. */
    dgeev_(eigen.right ? "V" : "N", eigen.left ? "V" : "N", &size, matrix, &size, eigen.real,
           eigen.imaginary, eigen.right ? eigen.right : &unused, &size,
           eigen.left ? eigen.left : &unused, &size, work, &work_size, &status, 1, 1);
    free(work);
    return status == 0;
}

int eigen_rightmost(int size, Eigen eigen) {
    int best = 0;
    for (int i = 1; i < size; i++)
        best = eigen.real[i] > eigen.real[best] ? i : best;
    return best;
}
