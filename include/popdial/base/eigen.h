/* Eigenvalues of any real matrix, from LAPACK. */
#ifndef POPDIAL_BASE_EIGEN_H
#define POPDIAL_BASE_EIGEN_H

#include <stdbool.h>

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
