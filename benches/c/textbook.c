/* WENO-Z and LOP-WENO-Z as they are usually first written: one function for one edge, straight
 * from the formulas, called twice for each cell. Built at -O2. */
#include <math.h>
#include <stddef.h>

static const double EPSILON = 1e-40;

static double square(double x) { return x * x; }

/* The value at the edge of c that faces d. */
static double weno(double a, double b, double c, double d, double e, int lop) {
  double is0 = 13.0 / 12 * square(a - 2 * b + c) + 0.25 * square(a - 4 * b + 3 * c);
  double is1 = 13.0 / 12 * square(b - 2 * c + d) + 0.25 * square(d - b);
  double is2 = 13.0 / 12 * square(c - 2 * d + e) + 0.25 * square(4 * d - 3 * c - e);
  double tau = fabs(is0 - is2);
  double alpha0 = 0.1 * (1 + square(tau / (is0 + EPSILON)));
  double alpha1 = 0.6 * (1 + square(tau / (is1 + EPSILON)));
  double alpha2 = 0.3 * (1 + square(tau / (is2 + EPSILON)));
  if (lop) {
    double js0 = 0.1 / square(is0 + EPSILON);
    double js1 = 0.6 / square(is1 + EPSILON);
    double js2 = 0.3 / square(is2 + EPSILON);
    if ((js0 - js1) * (alpha0 - alpha1) <= 0 || (js0 - js2) * (alpha0 - alpha2) <= 0 ||
        (js1 - js2) * (alpha1 - alpha2) <= 0) {
      alpha0 = js0;
      alpha1 = js1;
      alpha2 = js2;
    }
  }
  double total = alpha0 + alpha1 + alpha2;
  return alpha0 / total * (1.0 / 3 * a - 7.0 / 6 * b + 11.0 / 6 * c) +
         alpha1 / total * (-1.0 / 6 * b + 5.0 / 6 * c + 1.0 / 3 * d) +
         alpha2 / total * (1.0 / 3 * c + 5.0 / 6 * d - 1.0 / 6 * e);
}

static void edges(ptrdiff_t cells, const double *u, double *low, double *high, int lop) {
  for (ptrdiff_t i = 0; i < cells; i++) {
    low[i] = weno(u[i + 4], u[i + 3], u[i + 2], u[i + 1], u[i], lop);
    high[i] = weno(u[i], u[i + 1], u[i + 2], u[i + 3], u[i + 4], lop);
  }
}

/* As in line.c. */
void z_edges(ptrdiff_t cells, const double *u, double *low, double *high) {
  edges(cells, u, low, high, 0);
}

void lop_z_edges(ptrdiff_t cells, const double *u, double *low, double *high) {
  edges(cells, u, low, high, 1);
}
