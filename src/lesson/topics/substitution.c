/* The lesson on direct substitution, and on elimination for two quadrics. */
#include "survey/substitution.h"

#include "geometry/contour.h"
#include "geometry/foot.h"
#include "geometry/polyline.h"
#include "lesson/topics/board.h"
#include "lesson/topics/method.h"
#include "survey/resultant.h"

#include <glib/gi18n.h>

enum {
    GRAPH_CHORDS = 96,
    CURVE_CELLS = 240,
    SIGNIFICANT_DIGITS = 5,
};

/* The resultant's curve is drawn this share of the objects' size beyond them. */
static const double BEYOND = 0.03;

typedef struct {
    Relief base;
    const Polynomial *resultant;
} FrontCurve;

static Phrase factor_phrase(double value)
{
    return number_phrase(
        value, value == 0 ? 0 : MAX(0, SIGNIFICANT_DIGITS - 1 - (int)floor(log10(fabs(value)))));
}

static void append_term(GString *text, const Term *term)
{
    static const char *const powers[] = {"", "", "²", "³", "⁴"};
    const Phrase factor = factor_phrase(fabs(term->factor));
    if (text->len > 0)
        g_string_append(text, term->factor < 0 ? " − " : " + ");
    g_string_append(text, g_str_equal(factor.text, "1") ? "" : factor.text);
    for (int axis = 0; axis < 3; axis++)
        if (term->powers[axis] > 0)
            g_string_append_printf(text, "%c%s", "xyz"[axis], powers[term->powers[axis]]);
}

static char *equation_text(const Polynomial *polynomial)
{
    g_autoptr(GArray) terms = polynomial_terms(polynomial);
    GString *text = g_string_new(NULL);
    for (guint i = 0; i + (polynomial->of[0][0][0] != 0) < terms->len; i++)
        append_term(text, &g_array_index(terms, Term, i));
    g_string_append_printf(text, "%s = %s", text->len == 0 ? "0" : "",
                           factor_phrase(-polynomial->of[0][0][0]).text);
    return g_string_free(text, FALSE);
}

static GArray *points_of(const Substitution *substitution, double at)
{
    GArray *points = polyline_new();
    substitution->ladder.cut(&substitution->ladder, at, points);
    return points;
}

static double rung_at(const Substitution *substitution, int index)
{
    return interval_at(substitution->ladder.range, (double)index / LADDER_RUNGS);
}

static void draw_line(const Substitution *substitution, double at, Sketch sketch, Ink ink)
{
    for (guint i = 0; i < substitution->charts->len; i++) {
        const PlaneCurve line = chart_line(&g_array_index(substitution->charts, Chart, i), at);
        g_autoptr(GArray) points = chart_line_polyline(&line);
        topic_polyline(sketch, ink, points);
    }
}

/* Of the equations, the one that is nearest to zero at the point. */
static const Formula *equation_near(const Substitution *substitution, Vec3 point)
{
    const Formula *best = NULL;
    double least = INFINITY;
    for (guint i = 0; i < substitution->equations->len; i++) {
        const Formula *equation = g_ptr_array_index(substitution->equations, i);
        const double value = fabs(equation_along(equation, point, point, point).value);
        if (best == NULL || value < least)
            best = equation;
        least = fmin(least, value);
    }
    return best;
}

/* t runs from 0 to 1 along the whole line, an equal share for each chart. */
static void draw_graph(const Substitution *substitution, double at, const Formula *equation,
                       Sketch sketch)
{
    g_autoptr(GArray) graph = g_array_new(FALSE, FALSE, sizeof(Vec2));
    Interval values = interval_point(0);
    for (int i = 0; i <= GRAPH_CHORDS; i++) {
        const double place = (double)i / GRAPH_CHORDS * substitution->charts->len;
        const guint index = MIN((guint)place, substitution->charts->len - 1);
        const PlaneCurve line = chart_line(&g_array_index(substitution->charts, Chart, index), at);
        const double value =
            substitution_value(equation, &line, interval_at(line.piece.range, place - index)).value;
        if (!isfinite(value))
            continue;
        g_array_append_vals(graph, &(Vec2){(double)i / GRAPH_CHORDS, value}, 1);
        values = interval_include(values, value);
    }
    const Board board = board_beside(
        sketch.layout,
        (Box2){{0, 1}, interval_widen(values, interval_width(values) / 8 + DBL_EPSILON)});
    board_draw(&board, sketch, "t", "f");
    board_line(&board, sketch, (Ink){ROLE_GROUND, OWNER_BACKGROUND}, (Vec2){0, 0}, (Vec2){1, 0});
    board_polyline(&board, sketch, (Ink){ROLE_AUXILIARY, OWNER_AUXILIARY}, graph);
    for (guint i = 1; i < graph->len; i++) {
        const Vec2 *chord = &g_array_index(graph, Vec2, i - 1);
        if ((chord[0].y < 0) != (chord[1].y < 0))
            board_mark(&board, sketch, OWNER_AUXILIARY, MARK_DOT,
                       vec2_lerp(chord[0], chord[1], chord[0].y / (chord[0].y - chord[1].y)), NULL);
    }
}

static void teach_one_line(Builder *builder, const Substitution *substitution)
{
    int best = 1;
    guint most = 0;
    for (int i = 1; i < LADDER_RUNGS; i++) {
        g_autoptr(GArray) points = points_of(substitution, rung_at(substitution, i));
        if (points->len > most) {
            best = i;
            most = points->len;
        }
    }
    const double at = rung_at(substitution, best);
    g_autoptr(GArray) points = points_of(substitution, at);
    builder_step(builder, "line", _("One parameter line"),
                 _("Hold one parameter of %s still, which leaves a line with x, y and z as "
                   "functions of t. Put into the equation of %s, they leave one function f(t), "
                   "whose graph is on the right."),
                 builder_name(builder, substitution->side),
                 builder_name(builder, 1 - substitution->side));
    draw_line(substitution, at, builder_sketch(builder, LIFE_STAGE),
              (Ink){ROLE_AUXILIARY, OWNER_AUXILIARY});
    draw_graph(substitution, at,
               equation_near(substitution, most > 0 ? polyline_point(points, 0)
                                                    : builder->lesson->part->ball.centre),
               builder_sketch(builder, LIFE_STAGE));
    builder_step(builder, "roots", _("Its roots"),
                 ngettext("Where f(t) = 0 the line is on both surfaces, unless that is beyond a "
                          "rim. This line gives %u point.",
                          "Where f(t) = 0 the line is on both surfaces, unless that is beyond a "
                          "rim. This line gives %u points.",
                          most),
                 most);
    topic_find_points(builder, "A", points);
    builder_end_stage(builder);
}

static void teach_all_lines(Builder *builder, const Substitution *substitution)
{
    builder_step(builder, "lines", _("Lines at equal steps"), "%s",
                 _("Step the other parameter evenly, and solve each line in the same way."));
    const Sketch sketch = builder_sketch(builder, LIFE_STEP);
    for (int i = 0; i < LADDER_RUNGS; i++) {
        g_autoptr(GArray) points = points_of(substitution, rung_at(substitution, i));
        draw_line(substitution, rung_at(substitution, i), sketch,
                  (Ink){ROLE_PROJECTOR, OWNER_AUXILIARY});
        topic_marks(sketch, OWNER_NONE, MARK_DOT, points);
    }
}

static double front_curve_height(const Relief *self, Vec2 at)
{
    return polynomial_at(((const FrontCurve *)self)->resultant, (Vec3){at.x, 0, at.y});
}

static void draw_front_curve(const Lesson *lesson, const Polynomial *resultant, Sketch sketch)
{
    const View *view = sketch_view(sketch);
    const Box2 paper = box2_widen(sketch.layout->panels[VIEW_FRONT].box,
                                  BEYOND * lesson->layout.size * view->scale);
    const FrontCurve curve = {
        {front_curve_height,
         {interval_shift(interval_scale(paper.x, 1 / view->scale), view->origin.x),
          interval_shift(interval_scale(paper.y, 1 / view->scale), view->origin.z)},
         CURVE_CELLS},
        resultant};
    g_autoptr(GPtrArray) lines = contour_lines(&curve.base);
    for (guint i = 0; i < lines->len; i++) {
        const GArray *flat = g_ptr_array_index(lines, i);
        g_autoptr(GArray) line = polyline_new();
        for (guint k = 0; k < flat->len; k++)
            g_array_append_vals(
                line, &(Vec3){g_array_index(flat, Vec2, k).x, 0, g_array_index(flat, Vec2, k).y},
                1);
        sketch_polyline(sketch, (Ink){ROLE_AUXILIARY, OWNER_AUXILIARY}, line);
    }
}

static void teach_elimination(Builder *builder)
{
    const Lesson *lesson = builder->lesson;
    Polynomial quadrics[2], resultant;
    if (!quadric_of_object(lesson->objects[0], lesson->part->ball, &quadrics[0]) ||
        !quadric_of_object(lesson->objects[1], lesson->part->ball, &quadrics[1]) ||
        !resultant_of(quadrics, vec3_length(lesson->part->ball.centre) + lesson->part->ball.radius,
                      &resultant))
        return;
    g_autofree char *first = equation_text(&quadrics[0]);
    g_autofree char *second = equation_text(&quadrics[1]);
    g_autofree char *front = equation_text(&resultant);
    builder_step(builder, "quadrics", _("Two quadrics"),
                 _("%s is %s, and %s is %s. For a given x and z these are two equations in y, "
                   "which have a common root exactly where their resultant is zero."),
                 builder_name(builder, 0), first, builder_name(builder, 1), second);
    builder_step(builder, "resultant", _("The resultant"),
                 _("Eliminating y leaves %s. The front view lies on this curve, which runs on "
                   "where the common root is not real or lies beyond a rim."),
                 front);
    draw_front_curve(lesson, &resultant, sketch_in(builder_sketch(builder, LIFE_STEP), VIEW_FRONT));
}

static void teach(Builder *builder)
{
    if (!method_teach_given(
            builder, METHOD_SUBSTITUTION,
            _("Take one surface by its parameters, and the other by an equation f(x, y, z) = 0. "
              "Putting the one into the other leaves an equation in the parameters alone.")))
        return;
    g_auto(Substitution) substitution = substitution_new(builder->lesson->objects);
    const Board board = board_beside(builder->layout, BOX2_EMPTY);
    teach_one_line(builder, &substitution);
    teach_all_lines(builder, &substitution);
    method_teach_answer(builder, METHOD_SUBSTITUTION,
                        _("Join the points of neighbouring lines, with more lines wherever a chord "
                          "strays or the number of roots changes."));
    teach_elimination(builder);
    board_make_room(&board, builder);
}

const Construction CONSTRUCTION_SUBSTITUTION = {
    .name = "substitution",
    .title = N_("Substitution"),
    .summary = N_("The computer’s way: substitution."),
    .symbol = "R",
    .prepare = topic_prepare,
    .teach = teach,
};
