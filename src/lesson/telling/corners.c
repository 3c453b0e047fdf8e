#include "lesson/telling/corners.h"

#include "lesson/telling/names.h"

#include <string.h>

enum {
    MOST_CORNERS_NAMED = 14, /* more are named only in the steps that use them */
};

void corners_name_one(const Teller *teller, int side, Vec3 corner, ViewSet views)
{
    const Phrase name = corner_name(teller->solution, side, corner);
    const Layout *layout = teller->builder->layout;
    Drawing *paper = builder_paper(teller->builder, LIFE_STEP);
    for (int view = VIEW_FRONT; view <= VIEW_PLAN && *name.text != '\0'; view++)
        if ((views & VIEW_BIT(view)) &&
            !builder_has_label(teller->builder, layout_name(layout, view, name.text).text))
            sketch_name((Sketch){paper, layout, view}, owner_of(side), name.text, &corner, 1);
}

void corners_name_of_face(const Teller *teller, int side, const Facet *facet)
{
    const GArray *corners = facet->model->corners;
    const Phrase face = facet_name(teller->solution, side, facet);
    for (guint i = 0; i < corners->len; i++) {
        const Vec3 corner = g_array_index(corners, Spot, i).at;
        if (strstr(face.text, spoken_name(corner_name(teller->solution, side, corner).text).text) !=
            NULL)
            corners_name_one(teller, side, corner, PRINCIPAL_VIEWS);
    }
}

void corners_name_all(const Teller *teller)
{
    Model *const *models = teller->solution->models;
    const bool names_all = models[0]->corners->len + models[1]->corners->len <= MOST_CORNERS_NAMED;
    for (int side = 0; side < 2; side++) {
        const Polyhedron *polyhedron = models[side]->shell->object->polyhedron;
        for (guint i = 0; polyhedron != NULL && i < polyhedron->base->len; i++)
            for (int end = 0; end < (names_all ? 2 : polyhedron->base->len <= MOST_CORNERS_NAMED);
                 end++)
                corners_name_one(teller, side, polyhedron_corner(polyhedron, i, end),
                                 PRINCIPAL_VIEWS);
    }
}
