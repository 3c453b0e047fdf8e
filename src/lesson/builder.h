/* What a construction uses to write its lesson, one step after another. */
#pragma once

#include "drawing/notation.h"
#include "lesson/lesson.h"
#include "lesson/sightings.h"

/* Steps form stages, such as “one sphere, slowly”; the construction ends before the answer. */
typedef enum {
    LIFE_STEP,        /* gone at the next step */
    LIFE_STAGE,       /* gone when the stage ends */
    LIFE_TRACE,       /* faded when the stage ends, gone when the construction does */
    LIFE_FOUND,       /* faded when the stage ends, and then kept */
    LIFE_AUXILIARIES, /* gone when the last auxiliary has been drawn */
    LIFE_WORK,        /* gone when the construction ends */
    LIFE_ALWAYS,
    N_LIVES,
} Life;

struct Builder {
    Lesson *lesson;
    const LessonSettings *settings;
    const Layout *layout; /* this and `views` are given to the steps added next */
    ViewSet views;
    double measure; /* likewise, until the stage ends */
    Sightings *sightings;
    const SolveOptions *options;
    GArray *lives; /* the Life of each layer */
};

/* The pointer holds until the next step is added. */
Step *builder_step(Builder *builder, const char *id, const char *title, const char *format, ...)
    G_GNUC_PRINTF(4, 5);
Step *builder_current_step(const Builder *builder);
/* Adds a sentence to the current step. */
void builder_say(Builder *builder, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Where the current step draws, in the true view to begin with. */
Sketch builder_sketch(Builder *builder, Life life);
Sketch builder_moving_sketch(Builder *builder, Motion motion);

/* The same for items that are given on the paper. Calls that follow each other share a layer. */
Drawing *builder_paper(Builder *builder, Life life);

/* Whether the current step has set a label with this markup. */
bool builder_has_label(const Builder *builder, const char *markup);

/* Makes, in the current step, the moves of the lesson's board that lead to `ends` (MoveId). */
void builder_make(Builder *builder, const GArray *ends);

/* The id, or if a step has that, the id with the first number that is free. */
Phrase builder_unused_id(const Builder *builder, const char *id);

/* Gives the steps from this one on the same extent, which holds what they draw. Only a step whose
 * work goes far beyond the views gets a wider one. */
void builder_hold_camera(Builder *builder, guint first_step);

/* Brings the camera nearer for the steps from this one on, if their work takes only a small part of
 * the paper. */
void builder_close_in(Builder *builder, guint first_step);

/* Keeps the current step out of any such close-up. */
void builder_use_all_views(Builder *builder);

/* Widens the current step, if the point would be out of sight. */
void builder_bring_into_view(Builder *builder, Sketch sketch, Vec3 point);

const Sighting *builder_sighting(Builder *builder, const View *view, Showing showing,
                                 LineChoice choice);

/* These take effect from the next step. */
void builder_end_stage(Builder *builder);
void builder_drop_traces(Builder *builder);
void builder_end_construction(Builder *builder);
void builder_drop_points(Builder *builder);
void builder_clear(Builder *builder);
/* Starts on clean paper, unless the layout is in use already. Returns whether it did. */
bool builder_switch_layout(Builder *builder, const Layout *layout);

enum {
    MAX_LISTED_POINTS = 5000
};

/* Lists a point in the table. Returns false if it is there already, a partial sweep leaves it out,
 * or the table is full. */
bool builder_list_point(Builder *builder, const char *label, Vec3 point, const char *kind);

/* Numbers as this lesson writes them. A length has its unit. */
Phrase builder_number(const Builder *builder, double value);
Phrase builder_length(const Builder *builder, double value);
/* As “R = 40 mm”. */
Phrase builder_measure(const Builder *builder, double measure);
Phrase builder_point(const Builder *builder, Vec3 point);

static inline const char *builder_name(const Builder *builder, int side)
{
    return builder->lesson->objects[side]->name;
}
static inline Owner owner_of(int side)
{
    return side == 0 ? OWNER_FIRST : OWNER_SECOND;
}
