/* Stages that constructions share. */
#pragma once

#include "drawing/figures.h"
#include "lesson/builder.h"

/* More points than this in one step are marked but not named. */
enum {
    MAX_LABELLED = 16
};

/* Draws the objects in the front view and the plan, into the current step, and then adds a step
 * for each new projection plane. `plane` says, as a sentence, how the last one lies. */
void stage_new_planes(Builder *builder, const char *plane);

/* The same, ending with the objects drawn in the working views. */
void stage_show_objects(Builder *builder, const char *plane);

/* The outlines of the whole surfaces, dashed only where each hides itself, so that they do not give
 * the answer away. */
void stage_draw_outlines(Builder *builder, Sketch sketch, FigureParts parts);
/* Every axis, and the view's ground line. */
void stage_draw_references(const Lesson *lesson, Sketch sketch);

/* Draws the ground lines, and the objects outside the pair, in the working views. */
void stage_background(Builder *builder);

/* Marks and lists the special points of these kinds that are not listed yet. Returns how many. */
guint stage_mark_special(Builder *builder, SpecialKinds kinds);

/* Marks points (Vec3) as `letter`₁, `letter`₂, … */
void stage_mark_points(Sketch sketch, const char *letter, const GArray *points);
void stage_list_points(Builder *builder, const char *letter, const GArray *points);
/* The step that takes the first auxiliary's points into the edge view, and lists them. */
void stage_carry_points(Builder *builder, const GArray *points, const char *how);

/* The words of stage_more_auxiliaries(). The measure comes as “R = 40 mm”. */
typedef struct {
    char *(*title)(const char *measure);
    char *(*text)(const char *measure, guint points, const char *names);
} AuxiliaryWords;

extern const AuxiliaryWords PLANE_WORDS;

/* A step for each further auxiliary. `taken` is the one already drawn, which they keep clear of. */
void stage_more_auxiliaries(Builder *builder, const AuxiliaryWords *words, double taken);

/* Draws the points of very many auxiliaries into a new step, and says how many there are. */
void stage_cloud(Builder *builder, ViewSet views);

/* Draws what exists, with the pair's curve, into the current step. */
void stage_draw_part(Builder *builder);
/* The same with the curves of every pair, the axes and the ground lines. */
void stage_draw_everything(Builder *builder);
/* The step in which buried lines go. */
void stage_finished_bodies(Builder *builder);
/* What follows it: the tangent, and the way back to the whole drawing. */
void stage_finish(Builder *builder);
/* For a lesson without moves: the highest and lowest points and those where visibility changes; the
 * joined curve and its visibility; and then those two. */
void stage_answer(Builder *builder);

/* A round number near `value` that stays inside the lesson's sweep. */
double stage_round_measure(const Lesson *lesson, double value, double leeway);

/* “A₁ to A₆”, or “A₁ and A₂”, or “A₁”. */
Phrase stage_names(const char *letter, guint first, guint count);
