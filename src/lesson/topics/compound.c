/* The lesson on a compound surface: each seam, its region of parameters, and the rays that take
 * that region to the segment. */
#include "geometry/polyline.h"
#include "geometry/skin.h"
#include "lesson/space.h"
#include "lesson/topics/board.h"
#include "lesson/topics/topic.h"

#include <glib/gi18n.h>

enum {
    RAYS = 11,
    SECTION_CHORDS = 240,
    HATCHES = 48,
    HATCH_PROBES = 200,
};

static const Ink SEAM = {ROLE_AUXILIARY, OWNER_AUXILIARY};

static bool takes(const Object *object)
{
    return object->compound != NULL;
}

static const Compound *compound_of(const Builder *builder)
{
    return builder->lesson->objects[0]->compound;
}

static Board board_of(const Builder *builder)
{
    return board_beside(builder->layout, compound_domain(compound_of(builder)));
}

static Phrase step_id(const Builder *builder, const char *name, const Join *join)
{
    return phrase_printf("%s-%d", name, (int)(join - compound_of(builder)->joins) + 1);
}

static Phrase join_name(const Builder *builder, const char *letter, const Join *join)
{
    return indexed_phrase(letter, (guint)(join - compound_of(builder)->joins) + 1);
}

static void teach_base(Builder *builder)
{
    const Compound *compound = compound_of(builder);
    const Board board = board_of(builder);
    builder_step(builder, "given", _("The base and its parameters"), "%s",
                 compound->base == BASE_PLANE
                     ? _("The base R(u, v) is a plane, and its parameters are x and y. The aim is "
                         "one function of these same parameters that also covers every segment.")
                     : _("The base R(u, v) is a sphere, and its parameters are the longitude and "
                         "the angle from the top. The aim is one function of these same parameters "
                         "that also covers every segment."));
    stage_new_planes(builder, "");
    board_draw(&board, builder_sketch(builder, LIFE_ALWAYS), "u", "v");
}

static void teach_seam(Builder *builder, const Join *join)
{
    g_autofree char *title = g_strdup_printf(_("The seam %s"), join_name(builder, "Γ", join).text);
    g_autoptr(GArray) seam = skin_seam(compound_of(builder), join);
    if (join->shape == SEGMENT_NOTCH)
        builder_step(builder, step_id(builder, "seam", join).text, title, "%s",
                     _("The segment meets the base in a closed line, here two arcs that end on the "
                       "edge of the dihedral angle."));
    else
        builder_step(builder, step_id(builder, "seam", join).text, title,
                     _("The segment meets the base in a closed line, here a circle of radius %s."),
                     builder_length(builder, join->radius).text);
    topic_polyline(builder_sketch(builder, LIFE_STAGE), SEAM, seam);
    sketch_name_along(sketch_edge(builder_sketch(builder, LIFE_STEP)), OWNER_AUXILIARY,
                      join_name(builder, "Γ", join).text, seam);
}

/* Returns an end of the longest stroke. */
static Vec2 hatch_region(const Compound *compound, const Join *join, const Board *board,
                         Sketch sketch)
{
    Vec2 end = box2_centre(board->domain);
    double longest = 0;
    for (int row = 0; row < HATCHES; row++) {
        Vec2 from = {NAN, interval_at(board->domain.y, (row + 0.5) / HATCHES)};
        for (int i = 0; i <= HATCH_PROBES; i++) {
            const Vec2 at = {interval_at(board->domain.x, (double)i / HATCH_PROBES), from.y};
            const bool is_in = i < HATCH_PROBES &&
                               join_depth(compound, join, compound_base_point(compound, at)) > 0;
            if (!is_in && !isnan(from.x)) {
                board_line(board, sketch, (Ink){ROLE_PROJECTOR, OWNER_AUXILIARY}, from, at);
                if (at.x - from.x > longest)
                    end = i < HATCH_PROBES ? at : from;
                longest = fmax(longest, at.x - from.x);
            }
            if (!is_in)
                from.x = NAN;
            else if (isnan(from.x))
                from.x = at.x;
        }
    }
    return end;
}

static void teach_region(Builder *builder, const Join *join)
{
    const Compound *compound = compound_of(builder);
    const Board board = board_of(builder);
    g_autofree char *title =
        g_strdup_printf(_("The region %s"), join_name(builder, "Ω", join).text);
    g_autoptr(GArray) seam = skin_seam(compound, join);
    g_autoptr(GArray) flat = g_array_new(FALSE, FALSE, sizeof(Vec2));
    for (guint i = 0; i < seam->len; i++)
        g_array_append_vals(flat, (Vec2[]){compound_parameters(compound, polyline_point(seam, i))},
                            1);
    builder_step(
        builder, step_id(builder, "region", join).text, title, "%s",
        _("In the plane of parameters the seam bounds the hatched region. The base is not wanted "
          "there, so these parameters are free to name the points of the segment."));
    const Vec2 edge = board_point(
        &board, hatch_region(compound, join, &board, builder_sketch(builder, LIFE_STAGE)));
    const Sketch sketch = builder_sketch(builder, LIFE_ALWAYS);
    board_polyline(&board, sketch, SEAM, flat);
    drawing_add_label(sketch_paper(sketch), OWNER_AUXILIARY,
                      symbol_markup(join_name(builder, "Ω", join).text, "").text, &edge, 1);
}

/* Across the region, in the plane of the segment's axis and its frame's x, as `share` goes from −1
 * to 1. */
static Passage pass_across(const Compound *compound, const Join *join, double share)
{
    if (compound->base == BASE_PLANE)
        return compound_pass(compound,
                             vec3_step(join->frame.origin, join->frame.x, share * join->radius));
    const Vec3 end = join_seam_point(compound, join, join->shape == SEGMENT_NOTCH ? 0.25 : 0);
    const Vec2 turn =
        vec2_polar(share * atan2(vec3_dot(end, join->frame.x), vec3_dot(end, join->frame.z)));
    return compound_pass(
        compound,
        vec3_scale(frame3_vector(&join->frame, (Vec3){turn.y, 0, turn.x}), compound->size));
}

static const char *rays_text(const Join *join)
{
    if (join->projection == PROJECTION_ORTHOGONAL)
        return _("Project each point of the region along the segment’s axis. Every ray meets the "
                 "segment once, and on the seam a point stays where it is.");
    if (join->projection == PROJECTION_CENTRAL)
        return _("Project each point of the region from the centre C. Every ray meets the segment "
                 "once, and on the seam a point stays where it is.");
    if (!join_uses_other_cap(join))
        return _("Project each point of the region along the axis onto the dashed cone, the "
                 "intermediary, and from there along the cone’s normal onto the segment.");
    return _("The rest of the sphere is the intermediary. A projection along the axis pairs it "
             "with the flat, and each of its points goes with the point that is the same share of "
             "the way from the other pole to the seam.");
}

static void teach_rays(Builder *builder, const Join *join)
{
    const Compound *compound = compound_of(builder);
    const Vec3 centre = frame3_point(&join->frame, (Vec3){0, 0, join->centre});
    builder_step(builder, step_id(builder, "rays", join).text, _("The rays"), "%s",
                 rays_text(join));
    const Sketch sketch = builder_sketch(builder, LIFE_STEP);
    g_autoptr(GArray) removed = polyline_new();
    g_autoptr(GArray) between = polyline_new();
    g_autoptr(GArray) ends = polyline_new();
    for (int i = 0; i <= SECTION_CHORDS; i++) {
        const Passage passage =
            pass_across(compound, join, sin(G_PI * ((double)i / SECTION_CHORDS - 0.5)));
        g_array_append_val(removed, passage.base);
        g_array_append_val(between, passage.between);
    }
    topic_polyline(sketch, (Ink){ROLE_FOLDED, OWNER_BACKGROUND}, removed);
    if (join->projection == PROJECTION_INTERMEDIARY)
        topic_polyline(sketch, (Ink){ROLE_FOLDED, OWNER_SECOND}, between);
    for (int i = 0; i < RAYS; i++) {
        const Passage passage = pass_across(compound, join, (2.0 * i + 1) / RAYS - 1);
        g_autoptr(GArray) ray = g_array_append_vals(
            polyline_new(),
            (Vec3[]){join->projection == PROJECTION_CENTRAL ? centre : passage.base, passage.base,
                     passage.between, passage.end},
            4);
        topic_polyline(sketch, (Ink){ROLE_PROJECTOR, OWNER_AUXILIARY}, ray);
        g_array_append_vals(ends, (Vec3[]){passage.base, passage.end}, 2);
    }
    topic_marks(sketch, OWNER_AUXILIARY, MARK_DOT, ends);
    if (join->projection == PROJECTION_CENTRAL) {
        sketch_point(sketch, OWNER_AUXILIARY, MARK_DOT, centre, "C");
        builder_bring_into_view(builder, sketch, centre);
    }
    builder_end_stage(builder);
}

static void teach_whole(Builder *builder)
{
    g_autoptr(Space) space = space_new(builder->lesson, &SPACE_ISOMETRIC);
    builder_clear(builder);
    Step *step = builder_step(
        builder, "whole", _("One surface"), "%s",
        _("P(u, v) is the base’s point outside every region, and the projected point inside one. "
          "The two agree on each seam, so every parameter line runs over it unbroken."));
    step->is_in_space = true;
    step->extent = space->layout.panels[0].box;
    drawing_append(builder_sketch(builder, LIFE_ALWAYS).drawing, space->bodies, (Vec2){0, 0});
}

static void teach(Builder *builder)
{
    const Board board = board_of(builder);
    teach_base(builder);
    for (guint i = 0; i < compound_of(builder)->count; i++) {
        teach_seam(builder, &compound_of(builder)->joins[i]);
        teach_region(builder, &compound_of(builder)->joins[i]);
        teach_rays(builder, &compound_of(builder)->joins[i]);
    }
    board_make_room(&board, builder);
    teach_whole(builder);
}

/* The plan makes room for the centres of projection. */
static Vec3 prepare(Lesson *lesson, Ball objects, Extent *focus)
{
    const Compound *compound = lesson->objects[0]->compound;
    for (const Join *join = compound->joins; join < compound->joins + compound->count; join++) {
        if (join->projection == PROJECTION_CENTRAL && -join->centre < 2 * objects.radius)
            extent_add_point(focus, frame3_point(&join->frame, (Vec3){0, 0, join->centre}));
        extent_add_point(focus, pass_across(compound, join, 0).between);
    }
    return topic_prepare(lesson, objects, focus);
}

const Construction CONSTRUCTION_COMPOUND = {
    .name = "compound",
    .title = N_("A compound surface"),
    .summary = N_("One parametrisation over every seam."),
    .lacks = N_("This lesson needs a compound surface. Add one under Objects."),
    .symbol = "R",
    .takes = takes,
    .prepare = prepare,
    .teach = teach,
};
