/* What must hold for any pair, tried on seeded random ones. EPURE_SEED sets the first seed. */
#include "geometry/foot.h"
#include "intersect/properties.h"

/* In radians: how closely a common point is sought round a parallel. */
static const double FINEST_ANGLE = 1e-10;

typedef struct {
    const char *name;
    /* The second axis. `shapes` has both surfaces about z. */
    Line (*place)(GRand *random, const Scene *shapes);
    const char *element; /* "plane" or "line" in place of the second surface, or NULL */
    bool is_delicate;    /* rounding may rightly change the number of branches */
} Position;

static Vec3 square_or_any(GRand *random)
{
    return g_rand_boolean(random) ? random_direction(random) : (Vec3){1, 0, 0};
}

static Line place_meeting(GRand *random, const Scene *shapes)
{
    const Vec3 direction = square_or_any(random);
    const Vec3 centre = {0, 0, whole_or_any(random, 20)};
    return (Line){vec3_step(centre, direction, whole_or_any(random, 20)), direction};
}

static Line place_coaxial(GRand *random, const Scene *shapes)
{
    const double height = whole_or_any(random, 30);
    return (Line){{0, 0, height}, {0, 0, g_rand_boolean(random) ? 1 : -1}};
}

static Line place_parallel(GRand *random, const Scene *shapes)
{
    Line axis = place_coaxial(random, shapes);
    axis.origin.x = 10 + fabs(whole_or_any(random, 40));
    return axis;
}

static Line place_skew(GRand *random, const Scene *shapes)
{
    Line axis = place_meeting(random, shapes);
    axis.origin.y += 10 + fabs(whole_or_any(random, 30));
    return axis;
}

static Line a_hair_off(Line axis, GRand *random)
{
    const double hair = pow(10, g_rand_double_range(random, -7, -2));
    if (g_rand_boolean(random))
        axis.origin = vec3_step(axis.origin, random_direction(random), hair);
    else
        axis.direction = vec3_unit(vec3_step(axis.direction, random_direction(random), hair / 10));
    return axis;
}

static Line place_nearly_meeting(GRand *random, const Scene *shapes)
{
    return a_hair_off(place_meeting(random, shapes), random);
}

static Line place_nearly_parallel(GRand *random, const Scene *shapes)
{
    return a_hair_off(place_parallel(random, shapes), random);
}

static Line place_nearly_coaxial(GRand *random, const Scene *shapes)
{
    return a_hair_off(place_coaxial(random, shapes), random);
}

/* A frame at a random point of the surface, whose z is the normal. */
static Frame3 random_tangent_frame(GRand *random, const Surface *surface)
{
    const Piece *piece =
        meridian_piece(surface->meridian,
                       (guint)g_rand_int_range(random, 0, (int)meridian_length(surface->meridian)));
    const Vec2 on_meridian =
        piece_at(piece, interval_at(piece->range, g_rand_double_range(random, 0.1, 0.9)));
    const Vec3 point =
        surface_point(surface, on_meridian, g_rand_double_range(random, 0, 2 * G_PI));
    const Vec3 normal =
        vec3_scale(surface_foot(surface, point).normal, g_rand_boolean(random) ? 1 : -1);
    return frame3_toward((Line){point, normal}, random_direction(random));
}

static Line place_touching(GRand *random, const Scene *shapes)
{
    const Frame3 first = random_tangent_frame(random, &scene_object(shapes, 0)->surface);
    const Frame3 second = random_tangent_frame(random, &scene_object(shapes, 1)->surface);
    return (Line){frame3_point(&first, frame3_local(&second, (Vec3){0, 0, 0})),
                  frame3_vector(&first, frame3_local_vector(&second, (Vec3){0, 0, 1}))};
}

static Line place_nearly_touching(GRand *random, const Scene *shapes)
{
    return a_hair_off(place_touching(random, shapes), random);
}

static Line place_tangent_plane(GRand *random, const Scene *shapes)
{
    const Frame3 frame = random_tangent_frame(random, &scene_object(shapes, 0)->surface);
    return (Line){frame.origin, frame.z};
}

static const Position POSITIONS[] = {
    {"meeting", place_meeting, NULL, false},
    {"coaxial", place_coaxial, NULL, false},
    {"parallel", place_parallel, NULL, false},
    {"skew", place_skew, NULL, false},
    {"touching", place_touching, NULL, false},
    {"nearly-meeting", place_nearly_meeting, NULL, true},
    {"nearly-parallel", place_nearly_parallel, NULL, true},
    {"nearly-coaxial", place_nearly_coaxial, NULL, true},
    {"nearly-touching", place_nearly_touching, NULL, true},
    {"plane", place_skew, "plane", false},
    {"level-plane", place_coaxial, "plane", false},
    {"tangent-plane", place_tangent_plane, "plane", false},
    {"line", place_meeting, "line", false},
};

static Line moved(Line line, const Frame3 *frame, double scale)
{
    return (Line){frame3_point(frame, vec3_scale(line.origin, scale)),
                  frame3_vector(frame, line.direction)};
}

/* The same seed gives the same pair, scaled and then moved into `frame`. Without a position, both
 * surfaces stand on z. */
static char *random_pair(const Position *position, guint32 seed, const Frame3 *frame, double scale)
{
    const Line upright = {{0, 0, 0}, {0, 0, 1}};
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    g_autofree char *first = random_shape(random, scale);
    g_autofree char *second = random_shape(random, scale);
    GString *xml = g_string_new(NULL);
    append_surface(xml, "A", position != NULL ? moved(upright, frame, scale) : upright, first);
    if (position == NULL) {
        append_surface(xml, "B", upright, second);
    } else {
        g_autofree char *shapes_xml = random_pair(NULL, seed, frame, 1);
        g_autoptr(Scene) shapes = scene_from_text(shapes_xml);
        const Line line = moved(position->place(random, shapes), frame, scale);
        if (position->element == NULL)
            append_surface(xml, "B", line, second);
        else
            append_flat(xml, position->element, line);
    }
    return g_string_free(xml, FALSE);
}

static double gap_at(const Scene *scene, Vec2 on_meridian, double angle)
{
    return distance_to_object(scene_object(scene, 1),
                              surface_point(&scene_object(scene, 0)->surface, on_meridian, angle));
}

/* Whether a parallel is on opposite sides of the second object just before and after `angle`. A
 * small gap alone proves nothing: beside an apex, a parallel that misses by several tolerances
 * comes and goes as steeply as one that crosses. */
static bool crosses_at(const Scene *scene, Vec2 on_meridian, double angle)
{
    Vec3 offsets[2];
    for (int i = 0; i < 2; i++) {
        const Vec3 point = surface_point(&scene_object(scene, 0)->surface, on_meridian,
                                         angle + (i == 0 ? -2 : 2) * FINEST_ANGLE);
        offsets[i] = vec3_sub(point, object_foot(scene_object(scene, 1), point).point);
    }
    return vec3_dot(offsets[0], offsets[1]) <= 0;
}

/* Looks for common points without the solver: round a random parallel of the first surface, to
 * where the second is nearest. Any that it finds must be in the answer. */
static void assert_nothing_is_missed(const Scene *scene, const Intersection *intersection,
                                     GRand *random)
{
    const Surface *surface = &scene_object(scene, 0)->surface;
    const Piece *piece =
        meridian_piece(surface->meridian,
                       (guint)g_rand_int_range(random, 0, (int)meridian_length(surface->meridian)));
    const Vec2 on_meridian = piece_at(piece, interval_at(piece->range, g_rand_double(random)));
    for (int sector = 0; sector < 8; sector++) {
        Interval angles = {sector * G_PI_4, (sector + 1) * G_PI_4};
        while (interval_width(angles) > FINEST_ANGLE &&
               gap_at(scene, on_meridian, interval_middle(angles)) <=
                   fabs(on_meridian.x) * interval_width(angles)) {
            const Interval inner = {interval_at(angles, 0.49), interval_at(angles, 0.51)};
            angles = gap_at(scene, on_meridian, inner.lo) < gap_at(scene, on_meridian, inner.hi)
                         ? (Interval){angles.lo, inner.hi}
                         : (Interval){inner.lo, angles.hi};
        }
        const bool is_steep = gap_at(scene, on_meridian, angles.lo + 1e-4) > 1e-6 &&
                              gap_at(scene, on_meridian, angles.lo - 1e-4) > 1e-6;
        if (interval_width(angles) <= FINEST_ANGLE && is_steep &&
            crosses_at(scene, on_meridian, angles.lo))
            g_assert_cmpfloat(
                distance_to_answer(intersection, surface_point(surface, on_meridian, angles.lo)),
                <=, CHORD_TOLERANCE);
    }
}

static bool check_round(gconstpointer data, guint32 seed)
{
    const Position *position = data;
    const Frame3 world = frame3_about((Line){{0, 0, 0}, {0, 0, 1}});
    g_autoptr(GRand) random = g_rand_new_with_seed(~seed);
    g_autofree char *xml = random_pair(position, seed, &world, 1);
    g_test_message("seed %u: %s", seed, xml);
    g_autoptr(Scene) scene = scene_from_text(xml);
    g_autoptr(Intersection) answer = solve_two(scene, 0, 1);
    assert_well_formed(scene, answer, RESIDUAL);
    for (int i = 0; i < 3 && !answer->overlap; i++)
        assert_nothing_is_missed(scene, answer, random);

    g_autoptr(Intersection) swapped = solve_two(scene, 1, 0);
    assert_same_answer(answer, swapped, &world, 1, position->is_delicate);

    const Frame3 frame = random_frame(random);
    const double scale = g_rand_double_range(random, 0.3, 3);
    g_autofree char *other_xml = random_pair(position, seed, &frame, scale);
    g_autoptr(Scene) other_scene = scene_from_text(other_xml);
    g_autoptr(Intersection) other = solve_two(other_scene, 0, 1);
    assert_same_answer(answer, other, &frame, scale, position->is_delicate);
    return !intersection_is_empty(answer);
}

static void test_position(gconstpointer position)
{
    run_rounds(check_round, position);
}

/* Pairs that are too rare for the usual rounds to come upon. */
static const struct {
    const char *position;
    guint32 seed;
} RARE_PAIRS[] = {
    {"skew", 4104},                  /* a crossing on the very border of a cell */
    {"skew", 4123457186},            /* an edge that touches with the same curvature */
    {"plane", 777000406},            /* a sphere that is itself an auxiliary */
    {"touching", 147},               /* a line of contact that ends on an edge */
    {"touching", 338},               /* a line of contact that passes near a pole */
    {"touching", 1022},              /* one that ends in an apex */
    {"touching", 2516},              /* a double point beside an apex */
    {"touching", 3998},              /* a contact that ends just past a cell */
    {"touching", 3000008532},        /* a double point with a tiny loop */
    {"touching", 2200003460},        /* a loop that is all but a cusp */
    {"touching", 1500000060},        /* an isolated point close beside a branch */
    {"nearly-touching", 19880},      /* a near contact halfway between two contour points */
    {"nearly-touching", 4123457877}, /* a loop that is only just deeper than the tolerance */
    {"coaxial", 4000001156},         /* poles that touch */
    {"nearly-parallel", 4000002924}, /* cylinders that all but touch along a ruling */
    {"nearly-coaxial", 1168},        /* equal cylinders */
    {"nearly-coaxial", 2719},        /* a common tangent sphere */
    {"nearly-coaxial", 20822},       /* parallels that all but coincide */
    {"nearly-coaxial", 22641},       /* poles that all but coincide */
    {"nearly-coaxial", 3000002958},  /* a ruling that leaves a common parallel */
    {"nearly-coaxial", 3000018553},  /* a common parallel on an edge */
    {"nearly-coaxial", 3000018696},  /* a tiny loop between two apexes */
    {"nearly-coaxial", 3000032419},  /* two rims that all but lie on one sphere */
    {"nearly-coaxial", 777003883},   /* a sphere that is all but an auxiliary */
    {"nearly-coaxial", 1500001371},  /* a dome about the crossing of the axes */
    {"nearly-coaxial", 1500005277},  /* equal surfaces round a common pole */
    {"coaxial", 4294966972},         /* meridians that touch at an inflection */
    {"touching", 3300002270},        /* a double point that two cells place differently */
    {"touching", 230000109},         /* an isolated point that is all but a cusp */
    {"touching", 240001365},         /* a loop within the tolerance */
    {"touching", 310000318},         /* rulings that touch at a tiny angle */
    {"touching", 410000886},         /* an isolated point beside an apex */
    {"touching", 460003904},         /* a vertex a hair from a rim */
    {"nearly-touching", 470001790},  /* a long loop that is shallower than the tolerance */
    {"nearly-touching", 7000699},    /* equal domes whose centres all but coincide */
    {"nearly-touching", 530003914},  /* a dome that all but fits a cylinder */
    {"nearly-touching", 3778},       /* a ruling that is sunk into a disc by just the tolerance */
    {"nearly-touching", 100001033},  /* a ruling that all but lies in a disc, from its apex */
    {"nearly-touching", 550002769},  /* two thin loops with a shallow gap between them */
    {"nearly-touching", 580003153},  /* discs at a tiny angle, whose bounds lose digits */
    {"nearly-touching", 611000525},  /* the same, with rims that cross */
    {"nearly-touching", 620002487},  /* a sphere by formula that all but fits a dome */
    {"touching", 611001821},         /* an isolated point beyond the tip of a branch */
    {"nearly-coaxial", 530003380},   /* a curve that leaves a common parallel at a tiny angle */
    {"nearly-coaxial", 630007044},   /* two common parallels a hair apart */
    {"nearly-coaxial", 630068079},   /* the same, with a curve on either side */
    {"nearly-coaxial", 620037466},   /* equal spheres that cross along a meridian */
    {"touching", 643002230},         /* a double point where the axes all but meet */
    {"nearly-touching", 661001586},  /* a ruling that is in a disc at only some cuts */
    {"nearly-touching", 3103978062}, /* a ruling half a tolerance above a disc */
    {"nearly-touching", 641003646}, /* a ruling that leaves a disc by 10⁻⁹ mm in a millimetre */
    {"nearly-touching", 10361025},  /* a parallel that misses a disc by two tolerances */
    {"nearly-touching", 40001965},  /* a sharp corner between a short chord and a long one */
};

static void test_rare_pairs(void)
{
    for (size_t i = 0; i < G_N_ELEMENTS(RARE_PAIRS); i++)
        for (size_t k = 0; k < G_N_ELEMENTS(POSITIONS); k++)
            if (g_str_equal(POSITIONS[k].name, RARE_PAIRS[i].position))
                check_round(&POSITIONS[k], RARE_PAIRS[i].seed);
}

int main(int argc, char **argv)
{
    tests_init(&argc, &argv);
    for (size_t i = 0; i < G_N_ELEMENTS(POSITIONS); i++)
        g_test_add_data_func(phrase_printf("/properties/%s", POSITIONS[i].name).text, &POSITIONS[i],
                             test_position);
    g_test_add_func("/properties/rare-pairs", test_rare_pairs);
    add_body_tests();
    add_flat_tests();
    return g_test_run();
}
