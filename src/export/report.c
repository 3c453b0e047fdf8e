#include "export/report.h"

#include "drawing/notation.h"
#include "export/csv.h"
#include "export/json.h"
#include "export/moves.h"
#include "geometry/polyline.h"
#include "intersect/section.h"
#include "projection/sight.h"

#include <glib/gi18n.h>

enum {
    TEXT_DECIMALS = 5
};

static const Object *object_of(const Report *report, const Intersection *intersection, int side)
{
    return scene_object(report->scene, intersection->object[side]);
}

/* NULL unless a sphere was asked for and the axes meet. */
static GArray *sphere_points(const Report *report, const Intersection *intersection)
{
    if (isnan(report->sphere) || !intersection->has_centre)
        return NULL;
    const AxisPair axes = axis_pair_of(&object_of(report, intersection, 0)->surface,
                                       &object_of(report, intersection, 1)->surface);
    const Pencil pencil = pencil_of(&axes);
    g_autoptr(Section) section = section_new(&pencil, report->sphere);
    return section_points(section, &pencil);
}

/* With every surface whole and opaque. */
static void json_visibility(GString *json, const Report *report, const Branch *branch)
{
    static const char *const views[] = {"front", "top", "left"};
    g_autofree SeenFrom *seen = g_new(SeenFrom, branch->points->len);
    for (guint i = 0; i < branch->points->len; i++)
        seen[i] = sight_of_point(report->whole, branch_point(branch, i));
    json_open(json, "visible", '{');
    for (size_t view = 0; view < G_N_ELEMENTS(views); view++) {
        json_open(json, views[view], '[');
        for (guint i = 0; i < branch->points->len; i++)
            json_bool(json, NULL, seen[i] & (1U << view));
        json_close(json, ']');
    }
    json_close(json, '}');
}

static void json_branches(GString *json, const Report *report, const Intersection *intersection)
{
    json_open(json, "branches", '[');
    for (guint i = 0; i < intersection->branches->len; i++) {
        const Branch *branch = intersection_branch(intersection, i);
        json_open(json, NULL, '{');
        json_bool(json, "closed", branch->closed);
        json_bool(json, "touching", branch->touching);
        json_number(json, "length", branch->length);
        json_points(json, "points", branch->points);
        if (report->whole != NULL)
            json_visibility(json, report, branch);
        json_close(json, '}');
    }
    json_close(json, ']');
}

static void json_special(GString *json, const Intersection *intersection)
{
    json_open(json, "special", '[');
    for (guint i = 0; i < intersection->special->len; i++) {
        const SpecialPoint *special = intersection_special(intersection, i);
        json_open(json, NULL, '{');
        json_string(json, "kind", special_kind_name(special->kinds));
        json_string(json, "label", special->label);
        json_point(json, "point", special->point);
        json_close(json, '}');
    }
    json_close(json, ']');
}

static void write_json(GString *json, const Report *report, const Intersection *intersection)
{
    g_autofree char *summary = intersection_describe(intersection);
    g_autoptr(GArray) on_sphere = sphere_points(report, intersection);
    json_open(json, NULL, '{');
    json_string(json, "a", object_of(report, intersection, 0)->id);
    json_string(json, "b", object_of(report, intersection, 1)->id);
    json_string(json, "method", method_name(intersection->method));
    json_string(json, "summary", summary);
    if (intersection->has_centre)
        json_point(json, "centre", intersection->centre);
    if (intersection->radii.lo <= intersection->radii.hi) {
        json_number(json, "r_min", intersection->radii.lo);
        json_number(json, "r_max", intersection->radii.hi);
    }
    json_branches(json, report, intersection);
    json_points(json, "isolated", intersection->isolated);
    json_bool(json, "overlap", intersection->overlap);
    json_bool(json, "incomplete", intersection->is_incomplete);
    json_special(json, intersection);
    if (on_sphere != NULL) {
        json_open(json, "sphere", '{');
        json_number(json, "radius", report->sphere);
        json_points(json, "points", on_sphere);
        json_close(json, '}');
    }
    json_close(json, '}');
}

static void text_points(GString *text, const char *heading, const GArray *points)
{
    for (guint i = 0; points != NULL && i < points->len; i++)
        g_string_append_printf(text, "  %s: %s\n", heading,
                               point_phrase(polyline_point(points, i), TEXT_DECIMALS).text);
}

static void text_branch(GString *text, const Branch *branch, guint number, const char *unit)
{
    const Phrase length = number_phrase(branch->length, 2);
    g_string_append(text, "  ");
    if (branch->closed)
        g_string_append_printf(text, _("Branch %u: closed, %s %s long"), number, length.text, unit);
    else
        g_string_append_printf(text, _("Branch %u: open, %s %s long"), number, length.text, unit);
    g_string_append_c(text, '\n');
}

static void write_text(GString *text, const Report *report, const Intersection *intersection)
{
    g_autofree char *summary = intersection_describe(intersection);
    g_autoptr(GArray) on_sphere = sphere_points(report, intersection);
    g_string_append_printf(text, "%s ∩ %s: %s\n", object_of(report, intersection, 0)->name,
                           object_of(report, intersection, 1)->name, summary);
    if (intersection->has_centre)
        g_string_append_printf(text, "  O_L = %s\n",
                               point_phrase(intersection->centre, TEXT_DECIMALS).text);
    if (intersection->radii.lo <= intersection->radii.hi)
        g_string_append_printf(text, "  R_min = %s\n  R_max = %s\n",
                               number_phrase(intersection->radii.lo, TEXT_DECIMALS).text,
                               number_phrase(intersection->radii.hi, TEXT_DECIMALS).text);
    for (guint i = 0; i < intersection->branches->len; i++)
        text_branch(text, intersection_branch(intersection, i), i + 1,
                    scene_unit_name(report->scene));
    for (guint i = 0; i < intersection->special->len; i++) {
        const SpecialPoint *special = intersection_special(intersection, i);
        g_string_append_printf(text, "  %s (%s): %s\n", special->label,
                               special_kind_title(special->kinds),
                               point_phrase(special->point, TEXT_DECIMALS).text);
    }
    if (intersection->method != METHOD_PIERCING)
        text_points(text, _("Isolated point"), intersection->isolated);
    text_points(text, _("On the sphere"), on_sphere);
}

static void csv_rows(GString *csv, const Report *report, const Intersection *intersection,
                     const char *part, const GArray *points)
{
    for (guint i = 0; points != NULL && i < points->len; i++) {
        const SpecialPoint *special =
            intersection_find_special(intersection, polyline_point(points, i));
        csv_text(csv, object_of(report, intersection, 0)->id);
        csv_text(csv, object_of(report, intersection, 1)->id);
        csv_text(csv, part);
        csv_point(csv, polyline_point(points, i));
        csv_text(csv, special != NULL ? special->label : "");
        csv_text(csv, special != NULL ? special_kind_name(special->kinds) : "");
        csv_end_row(csv);
    }
}

static void write_csv(GString *csv, const Report *report, const Intersection *intersection)
{
    g_autoptr(GArray) on_sphere = sphere_points(report, intersection);
    for (guint i = 0; i < intersection->branches->len; i++)
        csv_rows(csv, report, intersection, phrase_printf("%u", i + 1).text,
                 intersection_branch(intersection, i)->points);
    csv_rows(csv, report, intersection, "isolated", intersection->isolated);
    csv_rows(csv, report, intersection, "sphere", on_sphere);
}

char *report_answers(const Report *report, ReportFormat format)
{
    static const struct {
        const char *heading;
        void (*write)(GString *, const Report *, const Intersection *);
    } writers[] = {
        [REPORT_TEXT] = {"", write_text},
        [REPORT_JSON] = {"{\"intersections\": [", write_json},
        [REPORT_CSV] = {"a,b,branch,x,y,z,label,kind\n", write_csv},
    };
    GString *text = g_string_new(writers[format].heading);
    for (guint i = 0; i < report->intersections->len; i++)
        writers[format].write(text, report, g_ptr_array_index(report->intersections, i));
    if (format == REPORT_TEXT && report->intersections->len == 0)
        g_string_append_printf(text, "%s\n", _("An intersection needs two objects."));
    if (format == REPORT_JSON) {
        json_close(text, ']');
        json_number(text, "solve_ms", report->solve_ms);
        g_string_append(text, "}\n");
    }
    return g_string_free(text, FALSE);
}

static void json_step(GString *json, const Lesson *lesson, const Step *step)
{
    json_open(json, NULL, '{');
    json_string(json, "id", step->id);
    json_string(json, "title", step->title);
    json_string(json, "text", step->text);
    if (step->matrix != NULL)
        json_string(json, "matrix", step->matrix);
    if (step->note != NULL)
        json_string(json, "note", step->note);
    if (step->is_skipped)
        json_bool(json, "skipped", true);
    if (lesson_has_moves(lesson))
        json_moves(json, lesson, step);
    json_close(json, '}');
}

static void text_step(GString *text, const Step *step, guint number)
{
    const char *const lines[] = {step->text, step->matrix, step->note,
                                 step->is_skipped ? _("This step is skipped.") : NULL};
    g_string_append_printf(text, "%u. %s\n", number, step->title);
    for (size_t i = 0; i < G_N_ELEMENTS(lines); i++)
        if (lines[i] != NULL)
            g_string_append_printf(text, "%s\n", lines[i]);
    g_string_append_c(text, '\n');
}

char *report_steps(const Lesson *lesson, ReportFormat format)
{
    GString *text = g_string_new(format == REPORT_JSON ? "{\"steps\": [" : "");
    for (guint i = 0; i < lesson->steps->len; i++) {
        const Step *step = lesson_step(lesson, i);
        if (format == REPORT_JSON)
            json_step(text, lesson, step);
        else
            text_step(text, step, i + 1);
    }
    if (format == REPORT_JSON) {
        json_close(text, ']');
        if (lesson_has_moves(lesson))
            json_views_and_points(text, lesson);
        g_string_append(text, "}\n");
    }
    return g_string_free(text, FALSE);
}
