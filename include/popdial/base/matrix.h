/* Small dense matrices, stored row by row. */
#ifndef POPDIAL_BASE_MATRIX_H
#define POPDIAL_BASE_MATRIX_H

/* Solves matrix · x = vector in place, destroying the matrix. Returns the sign of the
 * determinant: 0 if the matrix is singular. */
int matrix_solve(int size, double *matrix, double *vector);

#endif
