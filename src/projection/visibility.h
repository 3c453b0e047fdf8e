/* What the viewer can see, by the ray test: a point is hidden if the ray from it to the viewer
 * passes through a surface. */
#pragma once

#include "geometry/scene.h"
#include "projection/view.h"

typedef struct {
    GArray *points; /* Vec3 */
    bool is_hidden;
} Run;

bool visibility_is_hidden(const Scene *scene, const View *view, Vec3 point);

/* Cuts a polyline whose vertices lie on the scene's surfaces. Returns an array of Run that frees
 * their points. */
GArray *visibility_runs(const Scene *scene, const View *view, const GArray *polyline);
