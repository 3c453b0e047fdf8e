/* No work is lost: not to a failed save, another program, or a killed process. */
#include "document/draft.h"
#include "document/file.h"
#include "document/read.h"
#include "support/support.h"

#include <glib/gstdio.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    NOBODY = 65534,
    ROOM = 1000
};

/* A second name for the old file shows that it was replaced, not written over. */
static void test_saving_replaces_in_one_step(void)
{
    g_autofree char *path = scratch_path("real");
    g_autofree char *second_name = scratch_path("old");
    g_autofree char *link_path = scratch_path("link");
    g_assert_true(g_file_set_contents(path, "old", -1, NULL));
    g_assert_true(g_chmod(path, 0640) == 0 && link(path, second_name) == 0 &&
                  symlink(path, link_path) == 0);

    g_autoptr(GFile) file = g_file_new_for_path(link_path);
    g_autoptr(GBytes) contents = g_bytes_new_static("new", 3);
    g_autofree char *now = NULL;
    g_autofree char *before = NULL;
    GStatBuf status;
    g_assert_true(file_replace(file, contents, NULL));
    g_assert_true(g_file_get_contents(path, &now, NULL, NULL) &&
                  g_file_get_contents(second_name, &before, NULL, NULL));
    g_assert_cmpstr(now, ==, "new");
    g_assert_cmpstr(before, ==, "old");
    g_assert_true(g_file_test(link_path, G_FILE_TEST_IS_SYMLINK));
    g_assert_true(g_stat(path, &status) == 0 && (status.st_mode & 0777) == 0640);
}

static void fill_disk(void)
{
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){ROOM, ROOM});
}

static void kill_self(int unused)
{
    raise(SIGKILL);
}

static void die_while_writing(void)
{
    fill_disk();
    signal(SIGXFSZ, kill_self);
}

/* Root may write anywhere, so it steps down. */
static void protect_folder(void)
{
    g_assert_true(g_chmod("file", 0666) == 0 && g_chmod(".", 0555) == 0);
    g_assert_true(geteuid() != 0 || setuid(NOBODY) == 0);
}

/* Saves in a child process, which exits with 0 if it is told of the failure. Returns its status. */
static int save_after(void (*mishap)(void))
{
    g_autofree char *folder = scratch_path("");
    g_autofree char *path = scratch_path("file");
    g_autofree char *left = NULL;
    int status = 0;
    g_assert_true(g_file_set_contents(path, "old", -1, NULL));
    const pid_t child = fork();
    if (child == 0) {
        g_autoptr(GFile) file = g_file_new_for_path(path);
        g_autoptr(GBytes) contents =
            g_bytes_new_take(g_malloc0((gsize)100 * ROOM), (gsize)100 * ROOM);
        g_autoptr(GError) error = NULL;
        g_assert_true(g_chdir(folder) == 0);
        mishap();
        _exit(file_replace(file, contents, &error) || error == NULL);
    }
    g_assert_true(waitpid(child, &status, 0) == child && g_chmod(folder, 0700) == 0);
    g_assert_true(g_file_get_contents(path, &left, NULL, NULL));
    g_assert_cmpstr(left, ==, "old");
    return status;
}

static void test_full_disk(void)
{
    g_assert_cmpint(save_after(fill_disk), ==, 0);
}

static void test_read_only_folder(void)
{
    g_assert_cmpint(save_after(protect_folder), ==, 0);
}

static void test_kill_during_saving(void)
{
    const int status = save_after(die_while_writing);
    g_assert_true(WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL);
}

static void test_another_programs_change_is_noticed(void)
{
    g_autofree char *path = scratch_path("shared");
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GBytes) first = g_bytes_new_static("one", 3);
    g_autoptr(GBytes) second = g_bytes_new_static("two", 3);
    g_autofree char *known = file_fingerprint(first);
    g_autoptr(GError) error = NULL;
    g_assert_true(g_file_set_contents(path, "own", -1, NULL));
    g_assert_false(file_replace_known(file, known, second, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG);
    g_assert_true(file_replace(file, first, NULL) && file_replace_known(file, known, second, NULL));
    g_assert_true(g_remove(path) == 0 && file_replace_known(file, known, second, NULL));
}

static guint count_abandoned(void)
{
    g_autoptr(GPtrArray) drafts = drafts_take_abandoned();
    return drafts->len;
}

static void test_a_draft_has_one_owner(void)
{
    g_autoptr(Element) document = document_from_text("<title>Mine</title>");
    g_autoptr(GFile) file = g_file_new_for_path("/home/čvor.epure");
    char fingerprint[] = "abc";
    Draft *draft = draft_new();
    draft_keep(draft, document, &(Origin){file, fingerprint});
    draft_free(draft);

    g_autoptr(GPtrArray) drafts = drafts_take_abandoned();
    g_assert_cmpuint(drafts->len, ==, 1);
    g_assert_cmpuint(count_abandoned(), ==, 0);
    g_autoptr(Element) kept = document_read(draft_get_file(drafts->pdata[0]), NULL, NULL);
    g_assert_true(element_equal(kept, document));
    g_assert_true(g_file_equal(draft_get_origin(drafts->pdata[0])->file, file));
    g_assert_cmpstr(draft_get_origin(drafts->pdata[0])->fingerprint, ==, "abc");
    draft_discard(drafts->pdata[0]);
    g_ptr_array_set_size(drafts, 0);
    g_assert_cmpuint(count_abandoned(), ==, 0);
}

int main(int argc, char **argv)
{
    g_autofree char *state = scratch_path("state");
    g_setenv("XDG_STATE_HOME", state, TRUE);
    tests_init(&argc, &argv);
    g_test_add_func("/saving/one-step", test_saving_replaces_in_one_step);
    g_test_add_func("/saving/full-disk", test_full_disk);
    g_test_add_func("/saving/read-only", test_read_only_folder);
    g_test_add_func("/saving/killed", test_kill_during_saving);
    g_test_add_func("/saving/changed", test_another_programs_change_is_noticed);
    g_test_add_func("/saving/draft", test_a_draft_has_one_owner);
    return g_test_run();
}
