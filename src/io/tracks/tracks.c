/* Opening and holding tracks. */
#include "io/tracks/tracks.h"

#include "io/path.h"
#include "io/table/csv.h"
#include "io/table/npy.h"
#include "io/table/xyz.h"
#include "platform/files.h"

#include <errno.h>
#include <string.h>

static Tracks *read_text(TextReader *reader, const TableRequest *request, Problem *problem) {
    if (!reader) return NULL;
    Table table = {0};
    Tracks *tracks = (xyz_is_next(reader) ? xyz_read : csv_read)(reader, request, &table)
                         ? tracks_from_table(text_reader_name(reader), &table, request, problem)
                         : NULL;
    table_free(&table);
    text_reader_close(reader);
    return tracks;
}

static Tracks *read_array(const char *path, const TableRequest *request, Problem *problem) {
    FILE *stream = file_open_to_read(path);
    Table table = {0};
    if (!stream) problem_set(problem, "cannot be read: %s", strerror(errno));
    const bool is_read = stream && npy_read(stream, request, &table, problem);
    if (stream) fclose(stream);
    if (is_read) return tracks_from_table(path, &table, request, problem);
    table_free(&table);
    problem_set(problem, "%s: %s", path, problem->text);
    return NULL;
}

#define FROM_SLEAP                                                                                 \
    "in SLEAP, choose File > Export Analysis CSV, or run sleap-convert --format analysis.csv"

static bool check_not_hdf5(const char *path, Problem *problem) {
    if (path_has_ending(path, ".slp"))
        return problem_set(problem, "%s: a SLEAP project cannot be read; export a CSV: " FROM_SLEAP,
                           path);
    if (!path_has_ending(path, ".h5") && !path_has_ending(path, ".hdf5")) return true;
    return problem_set(problem,
                       "%s: HDF5 cannot be read; export a CSV: for DeepLabCut, run "
                       "pandas.read_hdf(FILE).to_csv(\"tracks.csv\") in Python; " FROM_SLEAP,
                       path);
}

Tracks *tracks_read_file(const char *path, const TableRequest *request, Problem *problem) {
    if (!check_not_hdf5(path, problem)) return NULL;
    if (path_has_ending(path, ".npy") || path_has_ending(path, ".npz"))
        return read_array(path, request, problem);
    return read_text(text_reader_open(path, problem), request, problem);
}

Tracks *tracks_read_text(const char *name, const char *text, size_t size,
                         const TableRequest *request, Problem *problem) {
    return read_text(text_reader_over(name, text, size, problem), request, problem);
}

TableRequest tracks_request_for(const Scene *scene, TableRequest request) {
    const Settings *settings = &scene->settings;
    request.scene = scene;
    request.extras = (settings->world.depth > 0 ? EXTRA_DEPTH : 0U) |
                     (settings_have_life(settings) ? EXTRA_LIFE : 0U);
    return request;
}
