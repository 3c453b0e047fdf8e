/* An object as the drafter has it before the work begins: the corners, edges, rims and outlines
 * that are given on the board. */
#pragma once

#include "lesson/drafting/main-lines.h"
#include "lesson/drafting/model-type.h"

/* `lines` stand in for the edges of a plane, unless they are NULL. */
Model *model_new(const Monge *monge, const Shell *shell, guint object, const MainLines *lines);
void model_free(Model *model);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Model, model_free)

/* A face that holds the point, a curved one if there is a choice; or NULL. */
const Facet *model_facet_at(const Model *model, Vec3 point, double margin);

/* The face of a cone or a cylinder, or the mantle of a pyramid or a prism. NULL if the object has
 * another curved face, or if no view shows the base true. */
const Facet *model_ruled_facet(const Model *model);
