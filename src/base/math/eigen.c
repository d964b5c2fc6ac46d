/* LAPACK is loaded at the first need, by the thread that solves. Linked in, it would slow every
 * start, and OpenBLAS, which often stands in for it, would start threads that take the explorer's
 * signals. */
#include "popdial/base/matrix.h"

#include "popdial/base/arena.h"

#include <dlfcn.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The last two are the lengths of the texts, which Fortran passes unseen. */
typedef void Dgeev(const char *wants_left, const char *wants_right, const int *size, double *matrix,
                   const int *stride, double *real, double *imaginary, double *left,
                   const int *left_stride, double *right, const int *right_stride, double *work,
                   const int *work_size, int *status, size_t left_length, size_t right_length);

/* It stays loaded, so only the first call is slow. */
static Dgeev *find_dgeev(void) {
    static const char *const names[] = {
        "liblapack.so.3", "liblapack.so",
        "/System/Library/Frameworks/Accelerate.framework/Accelerate"};
    void *symbol = NULL;
    Dgeev *function = NULL;
    for (size_t i = 0; i < COUNT_OF(names) && !symbol; i++) {
        void *library = dlopen(names[i], RTLD_LAZY);
        symbol = library ? dlsym(library, "dgeev_") : NULL;
    }
    memcpy(&function, &symbol, sizeof function);
    return function;
}

const char *eigen_lack(void) {
    return find_dgeev() ? NULL
                        : "eigenvalues need the LAPACK library, which could not be loaded; install "
                          "liblapack3";
}

bool eigen_solve(int size, double *matrix, Eigen eigen) {
    Dgeev *dgeev = find_dgeev();
    if (!dgeev)
        return false;
    /* LAPACK would end the program. */
    for (int i = 0; i < size * size; i++)
        if (!(fabs(matrix[i]) < 1e150))
            return false;
    int work_size = 8 * size;
    int status = 0;
    double unused = 0;
    double *work = heap_resize(NULL, (size_t)work_size, sizeof *work);
    /* It reads the transpose, whose left vectors are this matrix's right ones. */
    dgeev(eigen.right ? "V" : "N", eigen.left ? "V" : "N", &size, matrix, &size, eigen.real,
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
