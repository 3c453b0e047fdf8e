#include "lesson/topics/topic.h"

#include "geometry/polyline.h"

Vec3 topic_prepare(Lesson *lesson, Ball objects, Extent *focus)
{
    lesson->shows_whole = true;
    return (Vec3){0, 1, 0};
}

void topic_polyline(Sketch sketch, Ink ink, const GArray *points)
{
    sketch_polyline(sketch_true(sketch), ink, points);
    sketch_polyline(sketch_edge(sketch), ink, points);
}

void topic_line(Sketch sketch, Ink ink, Vec3 from, Vec3 to)
{
    sketch_line(sketch_true(sketch), ink, from, to);
    sketch_line(sketch_edge(sketch), ink, from, to);
}

void topic_marks(Sketch sketch, Owner owner, MarkShape shape, const GArray *points)
{
    for (guint i = 0; i < points->len; i++) {
        sketch_point(sketch_true(sketch), owner, shape, polyline_point(points, i), NULL);
        sketch_point(sketch_edge(sketch), owner, shape, polyline_point(points, i), NULL);
    }
}

void topic_find_points(Builder *builder, const char *letter, const GArray *points)
{
    const Sketch found = builder_sketch(builder, LIFE_FOUND);
    stage_mark_points(found, letter, points);
    stage_mark_points(sketch_edge(found), letter, points);
    stage_list_points(builder, letter, points);
}
