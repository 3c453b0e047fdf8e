/* Stages that constructions share. */
#pragma once

#include "lesson/builder.h"

/* When the working views are not the front view and the plan: draws the objects in those two,
 * into the current step, and then adds a step for each new projection plane. `plane` says what
 * the last one is parallel to, as a sentence. */
void stage_new_planes(Builder *builder, const char *plane);

/* Draws the ground lines, and the objects outside the pair, in the working views. */
void stage_background(Builder *builder);

/* Marks and lists the special points of these kinds that are not listed yet. Returns how many. */
guint stage_mark_special(Builder *builder, SpecialKinds kinds);

/* A step for the special points that no earlier step has found, if there are any. */
void stage_other_special(Builder *builder);

/* The words of stage_more_auxiliaries(). Each format takes the measure; `text` also takes the
 * number of points and their names. */
typedef struct {
    Phrase (*title)(const char *measure);
    char *(*text)(const char *measure, guint points, const char *names);
    const char *kind;
} AuxiliaryWords;

/* A step for each further auxiliary. `taken` is the one already drawn, which they keep clear of. */
void stage_more_auxiliaries(Builder *builder, const AuxiliaryWords *words, double taken);

/* Draws the points of very many auxiliaries into a new step, and says how many there are. */
void stage_cloud(Builder *builder);

/* The joined curve, and its way back to the front view and the plan. */
void stage_answer(Builder *builder);

/* A round number near `value` that stays inside the lesson's sweep. */
double stage_round_measure(const Lesson *lesson, double value, double leeway);

/* “A₁ to A₆”, or “A₁ and A₂”, or “A₁”. */
Phrase stage_names(const char *letter, guint first, guint count);
