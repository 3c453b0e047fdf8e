/* Finds and draws the grips of a lesson's objects. */
#pragma once

#include "edit/grip.h"
#include "lesson/lesson.h"

/* Whether the view is the front view or the plan, which alone have grips. */
bool view_has_grips(const View *view);
bool step_has_grips(const Step *step);
/* Those in the views that the step shows (Grip). `document` is the lesson's. */
GArray *grips_of(const Lesson *lesson, const Element *document, const Step *step);
/* The nearest within `reach` of a spot on the paper, or NULL. Of two in one place, that of the
 * object at the `favoured` place in the document. */
const Grip *grips_find(const GArray *grips, Vec2 spot, double reach, guint favoured);
/* A grip for the next point of a meridian, in the view nearest to `spot`. */
bool grip_for_drawing(const Lesson *lesson, const Step *step, guint object, Vec2 spot, Grip *grip);

/* Adds the grips of one object, and the thin outline of the whole of it. */
void grips_draw(const GArray *grips, const Lesson *lesson, guint object, Drawing *drawing);
