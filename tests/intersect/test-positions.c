/* Awkward pairs in every position, with the answer in words and, where it is known, the length. */
#include "lesson/compose.h"
#include "support/support.h"

#define ON_Z(shape) "<surface id='A'><axis dz='1'/>" shape "</surface>"
#define SECOND(axis, shape) "<surface id='B'><axis " axis "/>" shape "</surface>"
#define PIPE "<cylinder radius='30' h1='-60' h2='60'/>"
#define RING "<torus major='50' minor='20'/>"
#define BALL "<sphere radius='30'/>"
#define EGG "<meridian><curve r='20*cos(t)' h='30*sin(t)' from='-pi/2' to='pi/2'/></meridian>"
#define LOOPED "<meridian><curve r='t^3-4*t+20' h='4*t^2' from='-3' to='3'/></meridian>"
#define BOWL(power) "<meridian><curve r='t' h='t^" power "' from='0' to='1'/></meridian>"
#define HOURGLASS "<cone r1='30' h1='-40' r2='-30' h2='40'/>"
#define HALF_PIPE "<surface id='A' from='0' to='180'><axis dz='1'/>" PIPE "</surface>"
#define ROD_AT(y) SECOND("x='3' y='" y "' dz='1'", "<cylinder radius='10' h1='-9' h2='9'/>")
#define HALF_DISC "<surface id='A' from='0' to='180'><axis dz='1'/><cone r1='0' r2='50'/></surface>"
#define DISC ON_Z("<cone r1='0' r2='50'/>")
#define LOG_AT(z, tilt)                                                                            \
    SECOND("y='30' z='" z "' dx='1' dz='" tilt "'", "<cylinder radius='10' h1='-60' h2='60'/>")

typedef struct {
    const char *name, *xml, *answer;
    double length; /* negative if unknown */
} Pair;

static const Pair PAIRS[] = {
    {"pipe-along-ring",
     ON_Z(RING) SECOND("x='50' dy='1'", "<cylinder radius='20' h1='-45' h2='45'/>"),
     "4 open branches. They touch along 2 curves. 2 double points.", -1},
    {"pipe-ends-on-ring", ON_Z(RING) SECOND("x='50' dy='1'", "<cylinder radius='20' h2='90'/>"),
     "1 open branch. They touch along 2 curves. 2 double points.", -1},
    {"chain-links",
     ON_Z("<torus major='40' minor='20'/>")
         SECOND("x='40' dy='1'", "<torus major='40' minor='20'/>"),
     "They touch along 2 curves. 1 double point.", 80 * G_PI},
    {"loose-links-touch",
     ON_Z("<torus major='40' minor='10'/>")
         SECOND("x='60' dy='1'", "<torus major='40' minor='10'/>"),
     "1 isolated point.", 0},
    {"rims-touch",
     ON_Z("<cylinder radius='30' h2='60'/>")
         SECOND("y='50' dx='1'", "<cylinder radius='20' h2='60'/>"),
     "1 isolated point.", 0},
    {"double-point-on-seam",
     ON_Z(RING) SECOND("x='40' dy='1' dz='1'", "<cylinder radius='10' h1='-90' h2='90'/>"),
     "2 closed branches. 1 double point.", -1},
    {"apex-on-pipe", ON_Z(PIPE) SECOND("x='30' dx='1' dy='0.2'", "<cone r1='0' r2='10' h2='40'/>"),
     "1 isolated point.", 0},
    {"apex-inward", ON_Z(PIPE) SECOND("x='30' dx='-0.1' dy='1'", "<cone r1='0' r2='20' h2='40'/>"),
     "1 closed branch.", -1},
    {"pipe-on-flat-face",
     ON_Z("<cone r1='0' r2='50'/>")
         SECOND("y='30' z='10' dx='1'", "<cylinder radius='10' h1='-60' h2='60'/>"),
     "They touch along 1 curve.", 80},
    {"pipe-on-ruling",
     ON_Z(
         "<meridian><curve r='sqrt(400+t^2)' h='t' from='-30' to='30'/></meridian>") "<line id='B' "
                                                                                     "x='20' "
                                                                                     "dy='1' "
                                                                                     "dz='1'/>",
     "The line lies in the surface.", 60 * G_SQRT2},
    {"line-in-disc", ON_Z("<cone r1='0' r2='50'/>") "<line id='B' y='30' dx='1'/>",
     "The line lies in the surface.", 80},
    {"line-on-axis", ON_Z(BALL) "<line id='B' dz='1'/>", "2 piercing points.", 0},
    {"line-through-apex",
     ON_Z("<cone r1='-20' h1='-20' r2='20' h2='20'/>") "<line id='B' dx='1' dz='3'/>",
     "1 piercing point.", 0},
    {"plane-through-apex",
     ON_Z("<cone r1='-30' h1='-40' r2='30' h2='40'/>") "<plane id='B' ny='1'/>",
     "4 open branches. 1 double point.", 200},
    {"plane-on-cap",
     "<surface id='A' caps='both'><axis dz='1'/>" PIPE "</surface><plane id='B' z='60' nz='1'/>",
     "1 closed branch. They also share an area.", -1},
    {"plane-along-pipe", ON_Z(PIPE) "<plane id='B' x='30' nx='1'/>", "They touch along 1 curve.",
     120},
    {"far-plane", ON_Z(PIPE) "<plane id='B' x='3e6' nx='1' nz='1'/>", "The objects do not meet.",
     0},
    {"equation-touches", ON_Z(BALL) "<implicit id='B' f='x^2+y^2-900'/>",
     "They touch along 1 curve.", 60 * G_PI},
    {"equation-touches-through-poles", ON_Z(BALL) "<implicit id='B' f='x^2+z^2-900'/>",
     "They touch along 1 curve.", 60 * G_PI},
    {"equation-touches-on-seam", ON_Z(RING) "<implicit id='B' f='x^2+y^2-900'/>",
     "They touch along 1 curve.", 60 * G_PI},
    {"equation-at-pole", ON_Z(BALL) "<implicit id='B' f='z-30'/>", "1 isolated point.", 0},
    {"equation-through-poles", ON_Z(BALL) "<implicit id='B' f='x-y'/>", "1 closed branch.",
     60 * G_PI},
    {"equation-two-planes", ON_Z(BALL) "<implicit id='B' f='x*z'/>",
     "4 open branches. 2 double points.", 120 * G_PI},
    {"equation-villarceau", ON_Z("<torus major='50' minor='30'/>") "<implicit id='B' f='4*z-3*x'/>",
     "4 open branches. 2 double points.", 200 * G_PI},
    {"equation-is-the-surface", ON_Z(BALL) "<implicit id='B' f='x^2+y^2+z^2-900'/>",
     "The two share an area.", -1},
    {"equation-tiny-loop", ON_Z(PIPE) "<implicit id='B' f='(x-30)^2+y^2+(z-7)^2-0.0001'/>",
     "1 closed branch.", 0.02 * G_PI},
    {"equation-with-a-pole", ON_Z(PIPE) "<implicit id='B' f='1/(z-3)-0.1'/>", "1 closed branch.",
     60 * G_PI},
    {"equation-partly-undefined", ON_Z(PIPE) "<implicit id='B' f='sqrt(z)-3'/>", "1 closed branch.",
     60 * G_PI},
    {"half-pipe", HALF_PIPE "<plane id='B' nz='1'/>", "1 open branch.", 30 * G_PI},
    {"three-quarters",
     "<surface id='A' from='10' to='280'><axis dz='1'/>" PIPE "</surface><plane id='B' nz='1'/>",
     "1 open branch.", 45 * G_PI},
    {"quarter-misses",
     "<surface id='A' from='45' to='135'><axis dz='1'/>" PIPE
     "</surface>" SECOND("dx='1'", "<cylinder radius='9' h2='60'/>"),
     "The objects do not meet.", 0},
    {"elbow-cut",
     "<surface id='A' from='0' to='90'><axis dz='1'/>" RING "</surface><plane id='B' nz='1'/>",
     "2 open branches.", 50 * G_PI},
    {"elbow-meets-pipe",
     "<surface id='A' from='0' to='90'><axis dz='1'/>" RING
     "</surface>" SECOND("x='50' dy='-1'", "<cylinder radius='20' h2='90'/>"),
     "They touch along 1 curve.", 40 * G_PI},
    {"grazes-past-sweep-end", HALF_DISC ROD_AT("9.99999"), "1 open branch.", 20 * G_PI},
    {"grazes-into-sweep", HALF_DISC ROD_AT("-9.99999"), "1 open branch.", 0.028284},
    {"touches-sweep-end", HALF_DISC ROD_AT("-10"), "1 isolated point.", 0},
    {"equation-touches-through-egg-poles", ON_Z(EGG) "<implicit id='B' f='x^2/400+z^2/900-1'/>",
     "They touch along 1 curve.", 158.654},
    {"equation-touches-through-crest",
     ON_Z("<meridian><curve r='t' h='5*cos(t/4)' from='0' to='10'/></meridian>") "<implicit id='B' "
                                                                                 "f='z-5*cos(x/4)'/"
                                                                                 ">",
     "They touch along 1 curve.", 27.51},
    {"equation-touches-through-flat-pole", ON_Z(BOWL("4")) "<implicit id='B' f='z-x^4'/>",
     "They touch along 1 curve.", 3.2004},
    {"equation-touches-through-flatter-pole", ON_Z(BOWL("6")) "<implicit id='B' f='z-y^6'/>",
     "They touch along 1 curve.", -1},
    {"equation-touches-through-apex", ON_Z(HOURGLASS) "<implicit id='B' f='4*x+3*z'/>",
     "They touch along 1 curve.", 100},
    {"equation-shares-apex", ON_Z(HOURGLASS) "<implicit id='B' f='x^2+z^2-3*y^2'/>",
     "8 open branches. 1 double point.", 400},
    {"meridian-crosses-itself", ON_Z(LOOPED) "<plane id='B' x='2' nx='1'/>",
     "2 closed branches. 4 open branches. 2 double points.", -1},
    {"oblique-through-self-crossing",
     ON_Z(LOOPED) SECOND("x='20' dz='1'", "<cylinder radius='12' h1='-20' h2='60' du='2'/>"),
     "2 closed branches. 2 open branches. 2 double points.", -1},
    {"meridian-crosses-reflection",
     ON_Z("<meridian><segment r1='30' h1='0' r2='10' h2='20'/><segment r1='10' h1='20' r2='-10' "
          "h2='30'/><segment r1='-10' h1='30' r2='-30' h2='-10'/></meridian>") "<plane id='B' "
                                                                               "x='15' nx='1'/>",
     "6 open branches. 2 double points.", -1},
    {"pipes-a-hair-askew",
     ON_Z(PIPE) SECOND("dx='1e-7' dz='1'", "<cylinder radius='30' h1='-40' h2='40'/>"),
     "4 open branches. They touch along 2 curves. 2 double points.", 60 * G_PI + 160},
    {"rulings-a-hair-askew-outside",
     ON_Z(PIPE) SECOND("x='50' dy='2e-5' dz='1'", "<cylinder radius='20' h1='-40' h2='50'/>"),
     "1 isolated point.", 0},
    {"rulings-a-hair-askew-inside",
     ON_Z(PIPE) SECOND("x='10' dy='1e-5' dz='1'", "<cylinder radius='20' h1='-40' h2='50'/>"),
     "4 open branches. 1 double point.", 180},
    {"apex-beside-shared-area",
     "<surface id='A' caps='both'><axis dz='1'/><cone r1='40' r2='0' h2='80'/></surface>"
     "<surface id='B' caps='both'><axis x='10' y='10' dz='1'/><cylinder radius='20' "
     "h2='80'/></surface>",
     "2 closed branches. 1 isolated point. They also share an area.", -1},
    {"corner-beside-shared-area",
     "<surface id='A' caps='both'><axis dz='1'/><pyramid sides='4' radius='60' h2='80'/></surface>"
     "<surface id='B' caps='both'><axis x='10' y='10' dz='1'/><cylinder radius='20' "
     "h2='80'/></surface>",
     "1 closed branch. They touch along 1 curve. 1 isolated point. They also share an area.", -1},
    {"point-beside-tip",
     "<surface id='A'><axis dz='1'/><cylinder radius='31.288185034259691' "
     "h1='-24.574157349237439' h2='73.026771425650736'/></surface><surface id='B'><axis "
     "x='34.447985346843666' y='18.074953915759334' z='32.597273732661002' "
     "dx='0.059763490203494141' dy='0.94510900186856661' dz='-0.32124336541895937'/><torus "
     "major='50' minor='10' h='-10'/></surface>",
     "1 closed branch. 1 open branch. 1 isolated point.", -1},
    {"rulings-at-tiny-angle",
     "<surface id='A'><axis dz='1'/><cone r1='20' h1='-40' r2='0' h2='80'/></surface><surface "
     "id='B'><axis x='-16.04998312201981' y='20.00583269921891' z='37.19292367895234' "
     "dx='0.10285709075084248' dy='-0.12824759819765058' dz='-0.98639392356137667'/><cylinder "
     "radius='32.336767413391826' h1='-38.865579152908133' h2='17.23620219138504'/></surface>",
     "1 closed branch. 2 open branches. 1 double point.", -1},
    {"rim-clings-to-side",
     "<surface id='A' caps='none'><axis dz='1'/><cylinder radius='40' h1='-20' h2='20' du='-30' "
     "dv='0'/></surface><surface id='B' caps='both'><axis x='-41.35444042933964' "
     "y='17.458650126985503' z='4.9795110687285362' dx='0.099394379499073399' "
     "dy='0.073498128359244269' dz='0.9923299765963346'/><cylinder radius='36.714144095371871' "
     "h1='-33.08138877519869' h2='9.805982006971675' du='7.3991033799305388' "
     "dv='-20.355499324701132'/></surface>",
     "1 open branch.", -1},
    {"rim-clings-at-double-point",
     "<surface id='A' caps='both'><axis dz='1'/><cylinder radius='20' h1='-10' h2='30' du='20' "
     "dv='0'/></surface><surface id='B' caps='both'><axis x='34.984313043311317' "
     "y='-5.2372546330800143' z='33.621261180357081' dx='0.72889260911971854' "
     "dy='-0.25475950636482697' dz='0.63546294800515246'/><cone r1='20' h1='-30' r2='0' "
     "h2='80'/></surface>",
     "2 closed branches. 1 double point.", -1},
    {"apex-on-end-of-sweep",
     "<surface id='A' caps='none' flats='yes' from='-50' to='-3.017852288461718'><axis "
     "dz='1'/><cylinder radius='32.39887283401282' h1='-59.066193138726803' "
     "h2='88.206086878596352'/></surface><surface id='B' caps='none' flats='yes' "
     "from='330.04819346929241' to='420.04819346929241'><axis x='22.321643023849411' "
     "y='-22.973907469367447' z='75.148350370362778' dx='0.41893226021461138' "
     "dy='0.63105828142520692' dz='0.65288682541167942'/><cone r1='10' h1='-30' r2='0' "
     "h2='20'/></surface>",
     "1 closed branch. 1 isolated point.", -1},
    {"ruling-all-but-in-disc", DISC LOG_AT("9.9999999999", "2e-12"), "They touch along 1 curve.",
     80},
    {"ruling-sunk-in-disc", DISC LOG_AT("9.9999999", "0"), "2 open branches.", 160},
    {"ruling-dips-into-disc", DISC LOG_AT("10", "1e-8"), "1 open branch.", 80},
    {"halves-share-no-area",
     "<surface id='A' from='0' to='170'><axis dz='1'/>" PIPE
     "</surface><surface id='B' from='180' to='350'><axis dz='1'/>" PIPE "</surface>",
     "The objects do not meet.", 0},
};

static void test_pair(gconstpointer data)
{
    const Pair *pair = data;
    g_autoptr(Scene) scene = scene_from_text(pair->xml);
    for (guint first = 0; first < 2; first++) {
        g_autoptr(Intersection) intersection = solve_two(scene, first, 1 - first);
        g_autofree char *answer = intersection_describe(intersection);
        g_test_message("%s %g", answer, total_length(intersection));
        g_assert_cmpstr(answer, ==, pair->answer);
        if (pair->length >= 0)
            assert_near(total_length(intersection), pair->length, 3e-3 * pair->length);
        assert_well_formed(scene, intersection, RESIDUAL);
    }
}

/* Two rulings lie along the ends of the sweep. */
static void test_only_ends_are_rim_points(void)
{
    g_autoptr(Scene) scene = scene_from_text(HALF_PIPE "<implicit id='B' f='y'/>");
    g_autoptr(Intersection) intersection = solve_two(scene, 0, 1);
    g_assert_cmpuint(intersection->branches->len, ==, 2);
    g_assert_cmpuint(intersection_count_special(intersection, SPECIAL_RIM), ==, 4);
}

/* The surfaces all but touch, and the curve has a corner that its own bend runs against. */
static void test_chords_follow_a_corner(void)
{
    g_autoptr(Scene) scene = scene_from_text(
        "<surface id='A'><axis dz='1'/><meridian><segment r1='0' h1='-17.766171358285298' "
        "r2='25.838790040465064' h2='-17.766171358285298'/><segment r1='25.838790040465064' "
        "h1='-17.766171358285298' r2='25.838790040465064' h2='0'/><arc radius='25.838790040465064' "
        "from='0' to='90'/></meridian></surface><surface id='B'><axis x='25.21775130258089' "
        "y='-1.4514117663453852' z='2.2773536594750405' dx='0.89237893717849293' "
        "dy='-0.051683851879004698' dz='0.44831753471745062'/><cone r1='28.514302060543681' "
        "h1='-13.653113266150971' r2='-44.082872130460004' h2='22.757616597915643'/></surface>");
    g_autoptr(Intersection) fine =
        solve_pair(scene, 0, 1, &(SolveOptions){.chord_tolerance = CHORD_TOLERANCE / 100});
    for (guint first = 0; first < 2; first++) {
        g_autoptr(Intersection) answer = solve_two(scene, first, 1 - first);
        for (guint i = 0; i < fine->branches->len; i++) {
            const Branch *branch = intersection_branch(fine, i);
            for (guint k = 0; k < branch->points->len; k++)
                g_assert_cmpfloat(distance_to_answer(answer, branch_point(branch, k)), <=,
                                  CHORD_TOLERANCE);
        }
    }
}

static void test_every_pair_is_solved(void)
{
    g_autoptr(Scene) scene = scene_from_text(
        ON_Z(PIPE) SECOND("dx='1'", RING) "<plane id='C' nz='1'/><line id='D' dx='1'/>");
    g_autoptr(GPtrArray) answers =
        solve_scene(scene, &(SolveOptions){.chord_tolerance = CHORD_TOLERANCE});
    g_autoptr(GString) methods = g_string_new(NULL);
    for (guint i = 0; i < answers->len; i++)
        g_string_append_printf(methods, "%s ",
                               method_name(((const Intersection *)answers->pdata[i])->method));
    g_assert_cmpstr(methods->str, ==, "spheres section piercing section piercing piercing ");
}

static void test_an_endless_wave_is_given_up(void)
{
    g_autoptr(Element) document =
        document_from_text("<implicit id='A' f='z - 10*sin(1/x)'/><surface id='B'><axis "
                           "dx='1'/><cylinder radius='20' h1='-65' h2='65'/></surface>");
    g_autoptr(Lesson) lesson = lesson_for_document(document, NULL, NULL);
    g_assert_nonnull(strstr(lesson_step(lesson, 0)->text, "too intricate"));
}

int main(int argc, char **argv)
{
    tests_init(&argc, &argv);
    for (size_t i = 0; i < G_N_ELEMENTS(PAIRS); i++)
        g_test_add_data_func(phrase_printf("/positions/%s", PAIRS[i].name).text, &PAIRS[i],
                             test_pair);
    g_test_add_func("/positions/rim-points", test_only_ends_are_rim_points);
    g_test_add_func("/positions/corner", test_chords_follow_a_corner);
    g_test_add_func("/positions/every-pair", test_every_pair_is_solved);
    g_test_add_func("/positions/endless-wave", test_an_endless_wave_is_given_up);
    return g_test_run();
}
