#include "fuzz/fuzz.h"
#include "io/sweep/trials_file.h"

static bool read_into(Results *results, const uint8_t *data, size_t size) {
    Problem problem;
    TrialsShape shape;
    TextReader *reader = text_reader_over("input", (const char *)data, size, &problem);
    const bool is_read = reader && trials_read(reader, results, &shape);
    if (reader) text_reader_close(reader);
    if (!is_read) require_clear(&problem, "input:");
    return is_read;
}

/* A file that is read twice counts no trial twice. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Results results = {.experiment = experiment_default()};
    if (read_into(&results, data, size) && results.fields) {
        const uint32_t done = results.done_count;
        (void)read_into(&results, data, size);
        REQUIRE(done > 0 && results.done_count == done);
        const Problem missing = results_name_missing(&results);
        require_clear(&missing, "");
        REQUIRE((done < experiment_trials(&results.experiment)) == (missing.text[0] != '\0'));
    }
    results_free(&results);
    return 0;
}
