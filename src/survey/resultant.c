#include "survey/resultant.h"

#include "geometry/foot.h"
#include "geometry/implicit.h"
#include "geometry/tolerance.h"

enum {
    PROBES = 12
};
static const double NEGLIGIBLE = 1e-9;

static double *factor_of(Polynomial *polynomial, const int powers[3])
{
    return &polynomial->of[powers[0]][powers[1]][powers[2]];
}

GArray *polynomial_terms(const Polynomial *polynomial)
{
    GArray *terms = g_array_new(FALSE, FALSE, sizeof(Term));
    for (int degree = MAX_DEGREE; degree >= 0; degree--)
        for (int i = degree; i >= 0; i--)
            for (int j = degree - i; j >= 0; j--)
                if (polynomial->of[i][j][degree - i - j] != 0)
                    g_array_append_vals(
                        terms,
                        &(Term){polynomial->of[i][j][degree - i - j], {i, j, degree - i - j}}, 1);
    return terms;
}

double polynomial_at(const Polynomial *polynomial, Vec3 point)
{
    double sum = 0;
    for (int i = MAX_DEGREE; i >= 0; i--) {
        double by_y = 0;
        for (int j = MAX_DEGREE - i; j >= 0; j--) {
            double by_z = 0;
            for (int k = MAX_DEGREE - i - j; k >= 0; k--)
                by_z = by_z * point.z + polynomial->of[i][j][k];
            by_y = by_y * point.y + by_z;
        }
        sum = sum * point.x + by_y;
    }
    return sum;
}

static double weight_of(const Term *term, double size)
{
    return fabs(term->factor) * pow(size, term->powers[0] + term->powers[1] + term->powers[2]);
}

static double largest_term(const Polynomial *polynomial, double size)
{
    g_autoptr(GArray) terms = polynomial_terms(polynomial);
    double largest = 0;
    for (guint i = 0; i < terms->len; i++)
        largest = fmax(largest, weight_of(&g_array_index(terms, Term, i), size));
    return largest;
}

bool polynomial_tidy(Polynomial *polynomial, double size)
{
    g_autoptr(GArray) terms = polynomial_terms(polynomial);
    const double largest = largest_term(polynomial, size);
    double first = 0;
    for (guint i = 0; i < terms->len; i++) {
        const Term *term = &g_array_index(terms, Term, i);
        const bool counts = weight_of(term, size) > NEGLIGIBLE * largest;
        if (first == 0 && counts)
            first = term->factor;
        *factor_of(polynomial, term->powers) = counts ? term->factor / first : 0;
    }
    return first != 0;
}

/* The Taylor polynomial of the second degree about the origin. */
static Polynomial taylor_of(const Formula *equation)
{
    const Vec3 zero = {0, 0, 0};
    const Vec3 axes[] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    Polynomial taylor = {0};
    Jet along[3];
    for (int i = 0; i < 3; i++) {
        along[i] = equation_along(equation, zero, axes[i], zero);
        *factor_of(&taylor, (int[]){i == 0, i == 1, i == 2}) = along[i].slope;
        *factor_of(&taylor, (int[]){2 * (i == 0), 2 * (i == 1), 2 * (i == 2)}) = along[i].bend / 2;
    }
    for (int i = 0; i < 3; i++) {
        const int first = (i + 1) % 3, second = (i + 2) % 3;
        const double both =
            equation_along(equation, zero, vec3_add(axes[first], axes[second]), zero).bend;
        *factor_of(&taylor, (int[]){i != 0, i != 1, i != 2}) =
            (both - along[first].bend - along[second].bend) / 2;
    }
    taylor.of[0][0][0] = along[0].value;
    return taylor;
}

static bool is_flat(const Object *object, guint index)
{
    return object_is_plane(object) ||
           (object_is_revolved(object) &&
            meridian_piece(object->meridian, index)->kind == PIECE_SEGMENT &&
            meridian_piece(object->meridian, index)->c[1].y == 0);
}

bool quadric_of_object(const Object *object, Ball near, Polynomial *quadric)
{
    g_autoptr(GPtrArray) equations = implicit_equations_of(object);
    const double size = vec3_length(near.centre) + near.radius;
    const Formula *equation = NULL;
    for (guint i = 0; equations != NULL && i < equations->len; i++) {
        if (is_flat(object, i))
            continue;
        if (equation != NULL)
            return false;
        equation = g_ptr_array_index(equations, i);
    }
    if (equation == NULL)
        return false;
    *quadric = taylor_of(equation);
    for (int i = 0; i < PROBES; i++) {
        const Vec3 point =
            vec3_step(near.centre, (Vec3){sin(i), cos(2 * i), sin(3 * i)}, near.radius);
        double value = 0;
        equation_gradient(equation, point, &value);
        if (!(fabs(value - polynomial_at(quadric, point)) <=
              NEGLIGIBLE * largest_term(quadric, size)))
            return false;
    }
    return polynomial_tidy(quadric, size);
}

/* Adds `sign` times the product of the parts of `a` and `b` that go with the given powers of y. */
static void add_product(Polynomial *sum, double sign, const Polynomial *a, int in_a,
                        const Polynomial *b, int in_b)
{
    g_autoptr(GArray) left = polynomial_terms(a);
    g_autoptr(GArray) right = polynomial_terms(b);
    for (guint i = 0; i < left->len * right->len; i++) {
        const Term *p = &g_array_index(left, Term, i / right->len);
        const Term *q = &g_array_index(right, Term, i % right->len);
        if (p->powers[1] == in_a && q->powers[1] == in_b)
            sum->of[p->powers[0] + q->powers[0]][0][p->powers[2] + q->powers[2]] +=
                sign * p->factor * q->factor;
    }
}

/* aᵢ bⱼ − aⱼ bᵢ, where aᵢ and bᵢ multiply yⁱ. */
static Polynomial minor_of(const Polynomial quadrics[2], int i, int j)
{
    Polynomial minor = {0};
    add_product(&minor, 1, &quadrics[0], i, &quadrics[1], j);
    add_product(&minor, -1, &quadrics[0], j, &quadrics[1], i);
    return minor;
}

/* Sylvester's determinant is [20]² − [21][10], in those minors. */
bool resultant_of(const Polynomial quadrics[2], double size, Polynomial *resultant)
{
    const Polynomial outer = minor_of(quadrics, 2, 0);
    const Polynomial upper = minor_of(quadrics, 2, 1);
    const Polynomial lower = minor_of(quadrics, 1, 0);
    const double scale =
        NEGLIGIBLE * largest_term(&quadrics[0], size) * largest_term(&quadrics[1], size);
    *resultant = (Polynomial){0};
    if (largest_term(&upper, size) * pow(size, 3) > scale) {
        add_product(resultant, 1, &outer, 0, &outer, 0);
        add_product(resultant, -1, &upper, 0, &lower, 0);
    } else if (largest_term(&outer, size) * size * size > scale) {
        *resultant = outer;
    } else if (largest_term(&lower, size) * size > scale) {
        *resultant = lower;
    }
    return polynomial_tidy(resultant, size);
}
