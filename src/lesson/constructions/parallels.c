#include "lesson/constructions/parallels.h"

#include "geometry/polyline.h"
#include "geometry/tolerance.h"
#include "lesson/stages.h"

#include <glib/gi18n.h>

enum {
    MAX_NAMED_PARALLELS = 8,
    PAPER_CROSSINGS = 4, /* up to this many, rejected crossings are numbered too */
    EXAMPLE_CANDIDATES = 12,
};

/* A section, with what is needed to draw it. */
typedef struct {
    const Lesson *lesson;
    const Section *section;
    const AxisPair *axes;
    int depth_side; /* whose parallels give the depths */
    bool folds;     /* neither surface's parallels are true circles in the edge view */
} Figure;

static Figure figure_of(const Lesson *lesson, const Section *section)
{
    const Sketch edge = {NULL, &lesson->layout, lesson->layout.edge_view};
    Figure figure = {lesson, section, &lesson->pencil.axes, 0, true};
    double radii[2] = {0, 0};
    const int sides = object_is_revolved(lesson->objects[1]) ? 2 : 1;
    for (int side = 0; side < sides; side++) {
        if (figure.folds && sketch_looks_along(edge, figure.axes->surface[side].frame.z)) {
            figure.depth_side = side;
            figure.folds = false;
        }
        for (guint i = 0; i < section->parallels[side]->len; i++)
            radii[side] += vec2_distance(section_parallel(section, side, i)->given,
                                         section_parallel(section, side, i)->reflected);
    }
    if (figure.folds)
        figure.depth_side = sides == 2 && radii[1] < radii[0];
    return figure;
}

static Vec3 in_space(const Figure *figure, Vec2 in_plane)
{
    return axis_pair_point(figure->axes, in_plane, 0);
}

static const ParallelCrossing *crossing_at(const Figure *figure, guint index)
{
    return &g_array_index(figure->section->crossings, ParallelCrossing, index);
}

static bool is_real(const ParallelCrossing *crossing)
{
    return crossing->meeting.depth2 >= 0;
}

static guint count_parallels(const Section *section)
{
    return section->parallels[0]->len + section->parallels[1]->len;
}

/* The first surface's parallels are numbered first, from 1. */
static guint parallel_number(const Figure *figure, int side, guint index)
{
    return 1 + index + (side == 1 ? figure->section->parallels[0]->len : 0);
}

static Circle circle_of(const Figure *figure, int side, guint index)
{
    const Parallel *parallel = section_parallel(figure->section, side, index);
    return (Circle){in_space(figure, vec2_lerp(parallel->given, parallel->reflected, 0.5)),
                    figure->axes->surface[side].frame.z,
                    vec2_distance(parallel->given, parallel->reflected) / 2};
}

/* The point nearer the viewer comes first. */
static Vec3 point_of(const Figure *figure, const ParallelCrossing *crossing, int which)
{
    const View *view = layout_view(&figure->lesson->layout, figure->lesson->layout.true_view);
    const double nearer =
        copysign(sqrt(crossing->meeting.depth2), vec3_dot(view->toward, figure->axes->plane.y));
    return axis_pair_point(figure->axes, crossing->meeting.foot, which == 0 ? nearer : -nearer);
}

static void draw_ends(const Figure *figure, Sketch marks, const Sketch *names)
{
    for (int side = 0; side < 2; side++) {
        for (guint i = 0; i < figure->section->parallels[side]->len; i++) {
            const Parallel *parallel = section_parallel(figure->section, side, i);
            const Vec3 ends[] = {in_space(figure, parallel->given),
                                 in_space(figure, parallel->reflected)};
            for (int end = 0; end < 2; end++) {
                sketch_point(marks, owner_of(side), MARK_DOT, ends[end], NULL);
                if (names != NULL)
                    sketch_quantity(
                        *names, owner_of(side),
                        phrase_printf("P%u%s", parallel_number(figure, side, i), end ? "*" : "")
                            .text,
                        &ends[end], 1);
            }
        }
    }
}

static void draw_chords(const Figure *figure, Sketch sketch, bool names)
{
    static const double label_places[] = {0, 1, 0.2, 0.8, 0.35, 0.65};
    for (int side = 0; side < 2; side++) {
        for (guint i = 0; i < figure->section->parallels[side]->len; i++) {
            const Parallel *parallel = section_parallel(figure->section, side, i);
            Vec3 anchors[G_N_ELEMENTS(label_places)];
            for (size_t k = 0; k < G_N_ELEMENTS(anchors); k++)
                anchors[k] = in_space(
                    figure, vec2_lerp(parallel->given, parallel->reflected, label_places[k]));
            sketch_line(sketch, (Ink){ROLE_CONSTRUCTION, owner_of(side)}, anchors[0], anchors[1]);
            if (names)
                sketch_name(sketch, owner_of(side),
                            phrase_printf("K%u", parallel_number(figure, side, i)).text, anchors,
                            G_N_ELEMENTS(anchors));
        }
    }
}

static bool gives_points(const Figure *figure, guint parallel)
{
    for (guint i = 0; i < figure->section->crossings->len; i++)
        if (is_real(crossing_at(figure, i)) &&
            crossing_at(figure, i)->parallel[figure->depth_side] == parallel)
            return true;
    return false;
}

/* A parallel is folded away from the others, where there is room. */
static Vec3 fold_direction(const Figure *figure, guint parallel)
{
    const Circle circle = circle_of(figure, figure->depth_side, parallel);
    const Circle first =
        circle_of(figure, figure->depth_side,
                  parallel == 0 ? figure->section->parallels[figure->depth_side]->len - 1 : 0);
    const Vec3 from =
        vec3_distance(first.centre, circle.centre) > 0 ? first.centre : figure->axes->centre;
    return vec3_scale(circle.normal,
                      vec3_dot(vec3_sub(circle.centre, from), circle.normal) < 0 ? -1 : 1);
}

/* Half of each parallel is turned about its chord into the picture, where it shows the depths. */
static void draw_folds(const Figure *figure, Sketch sketch, bool names)
{
    const Owner owner = owner_of(figure->depth_side);
    for (guint i = 0; i < figure->section->parallels[figure->depth_side]->len; i++) {
        const Circle circle = circle_of(figure, figure->depth_side, i);
        const Vec2 outward = view_vector(sketch_view(sketch), fold_direction(figure, i));
        if (gives_points(figure, i))
            drawing_add_arc(sketch_paper(sketch), (Ink){ROLE_FOLDED, owner},
                            sketch_project(sketch, circle.centre),
                            circle.radius * sketch_view(sketch)->scale,
                            interval_widen(interval_point(atan2(outward.y, outward.x)), G_PI_2));
    }
    for (guint i = 0; i < figure->section->crossings->len; i++) {
        const ParallelCrossing *crossing = crossing_at(figure, i);
        if (!is_real(crossing))
            continue;
        const Vec3 foot = in_space(figure, crossing->meeting.foot);
        const Vec3 folded =
            vec3_step(foot, fold_direction(figure, crossing->parallel[figure->depth_side]),
                      sqrt(crossing->meeting.depth2));
        const Vec3 anchors[] = {vec3_lerp(foot, folded, 0.5), vec3_lerp(foot, folded, 0.75)};
        sketch_line(sketch, (Ink){names ? ROLE_AUXILIARY : ROLE_CONSTRUCTION, OWNER_NONE}, foot,
                    folded);
        sketch_point(sketch, OWNER_NONE, MARK_DOT, folded, NULL);
        if (names)
            drawing_add_label(
                sketch.drawing, OWNER_NONE,
                number_phrase(sqrt(crossing->meeting.depth2), figure->lesson->decimals).text,
                (Vec2[]){sketch_project(sketch, anchors[0]), sketch_project(sketch, anchors[1])},
                G_N_ELEMENTS(anchors));
    }
}

static void name_circle(const Figure *figure, Sketch sketch, guint parallel)
{
    const Circle circle = circle_of(figure, figure->depth_side, parallel);
    g_autoptr(GArray) anchors =
        polyline_of_arc(&circle, (Interval){1, 1 + 2 * G_PI}, circle.radius + 1);
    sketch_name(sketch, owner_of(figure->depth_side),
                phrase_printf("K%u", parallel_number(figure, figure->depth_side, parallel)).text,
                &g_array_index(anchors, Vec3, 0), anchors->len);
}

/* Projectors into the edge view, and there the circles or the depths that fix the points. */
static void draw_depths(const Figure *figure, Sketch sketch, bool names)
{
    const Sketch edge = sketch_edge(sketch);
    for (guint i = 0; !figure->folds && i < figure->section->parallels[figure->depth_side]->len;
         i++) {
        const Circle circle = circle_of(figure, figure->depth_side, i);
        if (!gives_points(figure, i))
            continue;
        sketch_circle(edge, (Ink){ROLE_CONSTRUCTION, owner_of(figure->depth_side)}, &circle);
        if (names)
            name_circle(figure, edge, i);
    }
    for (guint i = 0; i < figure->section->crossings->len; i++) {
        const ParallelCrossing *crossing = crossing_at(figure, i);
        if (!is_real(crossing))
            continue;
        const Vec3 ends[] = {point_of(figure, crossing, 0), point_of(figure, crossing, 1)};
        sketch_projector(sketch, OWNER_AUXILIARY, ends[0], edge.view);
        if (figure->folds && names)
            sketch_line(edge, (Ink){ROLE_AUXILIARY, OWNER_NONE}, ends[0], ends[1]);
    }
}

void parallels_draw_chords(const Lesson *lesson, const Section *section, Sketch sketch)
{
    const Figure figure = figure_of(lesson, section);
    draw_chords(&figure, sketch, false);
    draw_ends(&figure, sketch, NULL);
}

void parallels_draw(const Lesson *lesson, const Section *section, Sketch sketch, GArray *points)
{
    const Figure figure = figure_of(lesson, section);
    parallels_draw_chords(lesson, section, sketch);
    if (figure.folds)
        draw_folds(&figure, sketch, false);
    draw_depths(&figure, sketch, false);
    for (guint i = 0; i < section->crossings->len; i++) {
        const ParallelCrossing *crossing = crossing_at(&figure, i);
        const int count = crossing->meeting.depth2 > 0 ? 2 : 1;
        for (int which = 0; is_real(crossing) && which < count; which++) {
            const Vec3 point = point_of(&figure, crossing, which);
            if (lesson_sweeps(lesson, point))
                g_array_append_val(points, point);
        }
    }
}

static guint count_real(const Figure *figure, guint before)
{
    guint count = 0;
    for (guint i = 0; i < before; i++)
        count += is_real(crossing_at(figure, i));
    return count;
}

/* The number of the first of the two points at a crossing. */
static guint point_number(const Figure *figure, guint crossing)
{
    return 1 + 2 * (figure->section->crossings->len <= PAPER_CROSSINGS
                        ? crossing
                        : count_real(figure, crossing));
}

static Phrase point_name(const Figure *figure, guint crossing, int which)
{
    return phrase_printf("A%u", point_number(figure, crossing) + (guint)which);
}

static void mark_points(const Figure *figure, Sketch sketch)
{
    for (guint i = 0; i < figure->section->crossings->len; i++)
        for (int which = 0; which < 2 && is_real(crossing_at(figure, i)); which++) {
            const Vec3 point = point_of(figure, crossing_at(figure, i), which);
            if (lesson_sweeps(figure->lesson, point))
                sketch_point(sketch, OWNER_AUXILIARY, MARK_POINT, point,
                             point_name(figure, i, which).text);
        }
}

/* Produces each chord that falls short of the crossing. */
static void draw_rejected(const Figure *figure, guint index, Sketch sketch)
{
    const ParallelCrossing *crossing = crossing_at(figure, index);
    const Vec2 foot = crossing->meeting.foot;
    for (int side = 0; side < 2; side++) {
        const Parallel *parallel =
            section_parallel(figure->section, side, crossing->parallel[side]);
        const bool given_is_nearer =
            vec2_distance(foot, parallel->given) < vec2_distance(foot, parallel->reflected);
        sketch_line(sketch, (Ink){ROLE_FOLDED, owner_of(side)},
                    in_space(figure, given_is_nearer ? parallel->given : parallel->reflected),
                    in_space(figure, foot));
    }
    for (int which = 0; which < 2; which++)
        sketch_point(sketch, OWNER_BACKGROUND, MARK_REJECTED, in_space(figure, foot),
                     figure->section->crossings->len <= PAPER_CROSSINGS
                         ? point_name(figure, index, which).text
                         : NULL);
}

static void teach_crossings(Builder *builder, const Figure *figure)
{
    const guint total = figure->section->crossings->len;
    const guint real = count_real(figure, total);
    builder_step(builder, "crossings", _("Where the parallels cross"),
                 ngettext("Parallels on one sphere really meet where their lines cross: here in %u "
                          "place, which is two points, one in front of the other.",
                          "Parallels on one sphere really meet where their lines cross: here in %u "
                          "places, each of them two points, one in front of the other.",
                          real),
                 real);
    mark_points(figure, builder_sketch(builder, LIFE_FOUND));
    const Sketch sketch = builder_sketch(builder, LIFE_STEP);
    guint drawn = 0;
    for (guint i = 0; i < total && drawn < PAPER_CROSSINGS; i++) {
        if (!is_real(crossing_at(figure, i)) &&
            sketch_shows(sketch, in_space(figure, crossing_at(figure, i)->meeting.foot))) {
            draw_rejected(figure, i, sketch);
            drawn++;
        }
    }
    if (real < total)
        builder_say(
            builder,
            ngettext("%u crossing (×) lies beyond the ends of the parallels, so it is rejected.",
                     "%u crossings (×) lie beyond the ends of the parallels, so they are rejected.",
                     total - real),
            total - real);
}

static guint first_real(const Figure *figure)
{
    guint index = 0;
    while (!is_real(crossing_at(figure, index)))
        index++;
    return index;
}

static void teach_depths(Builder *builder, const Figure *figure)
{
    const guint example = first_real(figure);
    const ParallelCrossing *crossing = crossing_at(figure, example);
    const Phrase parallel = indexed_phrase(
        "K", parallel_number(figure, figure->depth_side, crossing->parallel[figure->depth_side]));
    const Phrase names = stage_names("A", point_number(figure, example), 2);
    const Phrase depth = builder_length(builder, sqrt(crossing->meeting.depth2));
    const char *title = figure->lesson->layout.edge_view == VIEW_PLAN
                            ? _("The points in the plan")
                            : _("The points in the other view");
    if (figure->folds) {
        builder_step(builder, "fold", _("Fold the parallel into the plane"),
                     _("The other view would show %s as an ellipse, so turn half of it about its "
                       "diameter into this one. The perpendicular from the crossing to the half "
                       "circle is the depth of %s: %s."),
                     parallel.text, names.text, depth.text);
        draw_folds(figure, builder_sketch(builder, LIFE_STAGE), true);
        builder_step(builder, "depths", title,
                     _("Draw a projector from each crossing, and lay its depth off on both sides "
                       "of the plane of symmetry. %s lie %s in front of it and behind it."),
                     names.text, depth.text);
    } else {
        builder_step(builder, "depths", title,
                     _("Here %s is a true circle, and the projector from the crossing cuts it in "
                       "%s. They lie %s in front of the plane of symmetry and behind it."),
                     parallel.text, names.text, depth.text);
    }
    draw_depths(figure, builder_sketch(builder, LIFE_STAGE), true);
    mark_points(figure, sketch_edge(builder_sketch(builder, LIFE_FOUND)));
    for (guint i = 0; i < figure->section->crossings->len; i++)
        for (int which = 0; which < 2 && is_real(crossing_at(figure, i)); which++)
            builder_list_point(builder, point_name(figure, i, which).text,
                               point_of(figure, crossing_at(figure, i), which),
                               C_("kind of point", "auxiliary"));
}

void parallels_teach(Builder *builder, const Section *section)
{
    const Figure figure = figure_of(builder->lesson, section);
    const guint counts[] = {section->parallels[0]->len, section->parallels[1]->len};
    const bool names = count_parallels(section) <= MAX_NAMED_PARALLELS;
    if (count_real(&figure, section->crossings->len) == 0)
        return;

    builder_step(builder, "meridian-points", _("Where it cuts the meridians"),
                 _("It cuts m₁ in %s, and m₂ in %s. The starred points are their reflections, on "
                   "m₁* and m₂*."),
                 stage_names("P", 1, counts[0]).text,
                 stage_names("P", counts[0] + 1, counts[1]).text);
    const Sketch labels = builder_sketch(builder, LIFE_STEP);
    draw_ends(&figure, builder_sketch(builder, LIFE_STAGE), names ? &labels : NULL);

    builder_step(builder, "parallels", _("The parallels"),
                 _("As its surface turns, each point P runs round a circle, which is seen here as "
                   "the straight line from P to P*. So the sphere cuts %s in %s, and %s in %s."),
                 builder_name(builder, 0), stage_names("K", 1, counts[0]).text,
                 builder_name(builder, 1), stage_names("K", counts[0] + 1, counts[1]).text);
    draw_chords(&figure, builder_sketch(builder, LIFE_STAGE), names);
    teach_crossings(builder, &figure);
    teach_depths(builder, &figure);
}

void parallels_teach_points(Builder *builder, const Section *section)
{
    const Figure figure = figure_of(builder->lesson, section);
    draw_chords(&figure, builder_sketch(builder, LIFE_STAGE), true);
    mark_points(&figure, builder_sketch(builder, LIFE_FOUND));
    if (count_real(&figure, section->crossings->len) > 0)
        teach_depths(builder, &figure);
}

static double gap_between_ends(const Section *section, const ParallelCrossing *crossing)
{
    const Parallel *a = section_parallel(section, 0, crossing->parallel[0]);
    const Parallel *b = section_parallel(section, 1, crossing->parallel[1]);
    return fmin(
        fmin(vec2_distance(a->given, b->given), vec2_distance(a->given, b->reflected)),
        fmin(vec2_distance(a->reflected, b->given), vec2_distance(a->reflected, b->reflected)));
}

/* Crossings count up to the paper's four; then what counts is how far apart things are. */
static double clarity(const Lesson *lesson, const Section *section)
{
    const Figure figure = figure_of(lesson, section);
    double gap = lesson->layout.size;
    for (guint i = 0; i < section->crossings->len; i++) {
        const ParallelCrossing *crossing = crossing_at(&figure, i);
        for (int side = 0; side < 2 && is_real(crossing); side++) {
            const Parallel *parallel = section_parallel(section, side, crossing->parallel[side]);
            gap = fmin(gap, fmin(vec2_distance(crossing->meeting.foot, parallel->given),
                                 vec2_distance(crossing->meeting.foot, parallel->reflected)));
        }
        for (guint k = 0; k < i && is_real(crossing); k++)
            gap = fmin(
                gap, vec2_distance(crossing->meeting.foot, crossing_at(&figure, k)->meeting.foot));
    }
    for (guint i = 0; i < section->crossings->len; i++)
        gap = fmin(gap, gap_between_ends(section, crossing_at(&figure, i)));
    const guint real = count_real(&figure, section->crossings->len);
    return MIN(real, PAPER_CROSSINGS) * sqrt(gap + TOLERANCE_GIVEN * lesson->layout.size) *
           MIN(section->crossings->len, PAPER_CROSSINGS);
}

double parallels_choose_example(const Lesson *lesson)
{
    const double spacing = interval_width(lesson->sweep) / EXAMPLE_CANDIDATES;
    double best = interval_middle(lesson->sweep);
    double clearest = 0;
    for (int i = 0; i < EXAMPLE_CANDIDATES; i++) {
        const double measure =
            stage_round_measure(lesson, lesson->sweep.lo + (i + 0.5) * spacing, spacing / 2);
        g_autoptr(Section) section = section_new(&lesson->pencil, measure);
        const double score = clarity(lesson, section);
        if (score > clearest) {
            best = measure;
            clearest = score;
        }
    }
    return best;
}
