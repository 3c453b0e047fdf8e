#include "lesson/topics/inset.h"

/* Shares of the views' height. */
static const double SIDE = 0.45;
static const double GAP = 0.12;

Inset inset_beside(const Layout *layout, Box2 domain)
{
    const Box2 views = layout_box(layout, PRINCIPAL_VIEWS);
    const double height = fmax(interval_width(views.y), interval_width(views.x));
    return (Inset){{interval_shift((Interval){0, SIDE * height}, views.x.hi + GAP * height),
                    interval_widen(interval_point(interval_middle(views.y)), SIDE * height / 2)},
                   domain};
}

void inset_make_room(const Inset *inset, Builder *builder)
{
    for (guint i = 0; i < builder->lesson->steps->len; i++) {
        Step *step = &g_array_index(builder->lesson->steps, Step, i);
        if (!step->is_in_space)
            step->extent = box2_hull(
                step->extent, box2_widen(inset->paper, GAP * interval_width(inset->paper.x) / 2));
    }
}

Vec2 inset_point(const Inset *inset, Vec2 at)
{
    return (Vec2){
        interval_at(inset->paper.x, (at.x - inset->domain.x.lo) / interval_width(inset->domain.x)),
        interval_at(inset->paper.y, (at.y - inset->domain.y.lo) / interval_width(inset->domain.y))};
}

void inset_draw(const Inset *inset, Sketch sketch, const char *across, const char *up)
{
    const Box2 *paper = &inset->paper;
    drawing_add_box(sketch_paper(sketch), (Ink){ROLE_GROUND, OWNER_BACKGROUND}, *paper);
    drawing_add_label(sketch.drawing, OWNER_BACKGROUND, symbol_markup(across, "").text,
                      &(Vec2){paper->x.hi, paper->y.lo}, 1);
    drawing_add_label(sketch.drawing, OWNER_BACKGROUND, symbol_markup(up, "").text,
                      &(Vec2){paper->x.lo, paper->y.hi}, 1);
}

void inset_polyline(const Inset *inset, Sketch sketch, Ink ink, const GArray *points)
{
    g_autofree Vec2 *path = g_new(Vec2, points->len + 1);
    guint count = 0;
    for (guint i = 0; i <= points->len; i++) {
        const Vec2 next = i < points->len ? inset_point(inset, g_array_index(points, Vec2, i))
                                          : (Vec2){INFINITY, 0};
        if (count > 0 && fabs(next.x - path[count - 1].x) > interval_width(inset->paper.x) / 2) {
            if (count > 1)
                drawing_add_path(sketch_paper(sketch), ink, path, count);
            count = 0;
        }
        path[count++] = next;
    }
}

void inset_line(const Inset *inset, Sketch sketch, Ink ink, Vec2 from, Vec2 to)
{
    drawing_add_line(sketch_paper(sketch), ink, inset_point(inset, from), inset_point(inset, to));
}

void inset_mark(const Inset *inset, Sketch sketch, Owner owner, MarkShape shape, Vec2 at,
                const char *name)
{
    const Vec2 spot = inset_point(inset, at);
    drawing_add_mark(sketch_paper(sketch), owner, shape, spot);
    if (name != NULL)
        drawing_add_label(sketch.drawing, owner, symbol_markup(name, "").text, &spot, 1);
}
