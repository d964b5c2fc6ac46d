/* Small dense matrices, stored row by row. */
#ifndef POPDIAL_BASE_MATRIX_H
#define POPDIAL_BASE_MATRIX_H

#include <stdbool.h>

/* Solves matrix · x = vector in place, destroying the matrix. Returns the sign of the
 * determinant: 0 if the matrix is singular. */
int matrix_solve(int size, double *matrix, double *vector);
/* For a symmetric matrix, which is destroyed: its eigenvalues, and its eigenvectors as columns. */
void matrix_eigen(int size, double *matrix, double *values, double *vectors);

/* Eigenvalues of any real matrix, from LAPACK. */
typedef struct {
    double *real, *imaginary;
    /* Optional: room for size × size each. The vector of a real eigenvalue k starts at k · size. */
    double *left, *right;
} Eigen;

/* `matrix` is stored row by row, and is destroyed. False if it is not finite, or the search fails.
 */
bool eigen_solve(int size, double *matrix, Eigen eigen);
/* The place of the eigenvalue with the largest real part. */
int eigen_rightmost(int size, Eigen eigen);
/* Why there can be none on this machine; or NULL. */
const char *eigen_lack(void);

#endif
