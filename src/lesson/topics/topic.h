/* What the lessons of the further topics share. */
#pragma once

#include "lesson/construction.h"
#include "lesson/stages.h"

/* A construction's `prepare` for the whole front view and plan. */
Vec3 topic_prepare(Lesson *lesson, Ball objects, Extent *focus);

/* Each of these draws in both working views. */
void topic_polyline(Sketch sketch, Ink ink, const GArray *points);
void topic_line(Sketch sketch, Ink ink, Vec3 from, Vec3 to);
void topic_marks(Sketch sketch, Owner owner, MarkShape shape, const GArray *points);
/* Marks points as `letter`₁, `letter`₂, …, and lists them. */
void topic_find_points(Builder *builder, const char *letter, const GArray *points);
