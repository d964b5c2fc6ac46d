/* Small dense matrices, stored row by row. */
#ifndef POPDIAL_BASE_MATRIX_H
#define POPDIAL_BASE_MATRIX_H

/* Solves matrix · x = vector in place, destroying the matrix. Returns the sign of the
 * determinant: 0 if the matrix is singular. */
int matrix_solve(int size, double *matrix, double *vector);
/* For a symmetric matrix, which is destroyed: its eigenvalues, and its eigenvectors as columns. */
void matrix_eigen(int size, double *matrix, double *values, double *vectors);

#endif
