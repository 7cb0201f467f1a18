#include "io/table/npy.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static const char MAGIC[] = "\x93NUMPY";
enum { MAGIC_SIZE = 6, LONGEST_HEADER = 10000, WRITTEN_HEADER = 128, CHUNK = 4096 };

#define HOW_TO_SAVE "numpy.save(\"tracks.npy\", ARRAY)"

typedef struct ArrayShape {
    uint64_t frames, animals, axes;
    size_t size; /* of a value, in bytes */
    bool is_big_endian, is_fortran;
} ArrayShape;

static uint64_t unsigned_at(const unsigned char *bytes, size_t size, bool is_big_endian) {
    uint64_t value = 0;
    for (size_t i = 0; i < size; i++) value = value << 8 | bytes[is_big_endian ? i : size - 1 - i];
    return value;
}

static bool fail_short(FILE *stream, Problem *problem) {
    if (ferror(stream)) return problem_set(problem, "cannot be read: %s", strerror(errno));
    return problem_set(problem, "this array is cut short; save or copy it again");
}

static bool read_header_text(FILE *stream, char text[LONGEST_HEADER + 1], Problem *problem) {
    unsigned char start[MAGIC_SIZE + 2 + 4] = {0};
    const size_t got = fread(start, 1, MAGIC_SIZE + 2, stream);
    if (memcmp(start, "PK", 2) == 0)
        return problem_set(problem, "this is an archive of arrays; take the positions out with "
                                    "numpy.load, and write them with " HOW_TO_SAVE);
    if (ferror(stream)) return fail_short(stream, problem);
    if (got < MAGIC_SIZE + 2 || memcmp(start, MAGIC, MAGIC_SIZE) != 0)
        return problem_set(problem, "this is not a NumPy array; write one with " HOW_TO_SAVE);
    const size_t size = start[MAGIC_SIZE] == 1 ? 2 : 4;
    if (fread(start + MAGIC_SIZE + 2, 1, size, stream) != size) return fail_short(stream, problem);
    const uint64_t length = unsigned_at(start + MAGIC_SIZE + 2, size, false);
    if (length > LONGEST_HEADER)
        return problem_set(problem, "this array's header is too long for one of plain floats");
    text[length] = '\0';
    if (fread(text, 1, (size_t)length, stream) != length) return fail_short(stream, problem);
    /* Messages quote it. */
    for (size_t i = 0; i < length; i++) {
        if (text[i] < ' ' || text[i] > '~') text[i] = ' ';
    }
    return true;
}

/* What follows a key of the header, which is a Python dictionary; empty if it is not there. */
static const char *value_after(const char *text, const char *key) {
    const char *at = strstr(text, key);
    if (at) at = strchr(at, ':');
    return at ? at + 1 + strspn(at + 1, " '\"") : "";
}

static bool read_type(const char *type, ArrayShape *shape, Problem *problem) {
    if (type[0] != '\0' && type[1] == 'O') {
        return problem_set(problem, "this holds pickled Python objects, which only Python can "
                                    "read. If you trust it, convert it: "
                                    "data = numpy.load(FILE, allow_pickle=True).item(); "
                                    "numpy.save(\"tracks.npy\", data[\"trajectories\"])");
    }
    shape->is_big_endian = type[0] == '>';
    const bool is_float = (type[0] == '<' || type[0] == '>') &&
                          (strncmp(type + 1, "f4", 2) == 0 || strncmp(type + 1, "f8", 2) == 0);
    shape->size = is_float && type[2] == '4' ? 4 : 8;
    return is_float ||
           problem_set(problem,
                       "this array is not of 32- or 64-bit floats; save ARRAY.astype(float)");
}

static bool read_shape(const char *text, ArrayShape *shape, Problem *problem) {
    uint64_t sizes[4] = {0};
    size_t count = 0;
    const char *at = value_after(text, "shape");
    for (char *end = NULL; count < 4 && is_digit(*(at += strspn(at, "(, L"))); at = end)
        sizes[count++] = strtoull(at, &end, 10);
    if (count < 2 || count > 3 || sizes[count - 1] < 2 || sizes[count - 1] > 3) {
        return problem_set(
            problem,
            "this array's shape is %s); it must be (frames, animals, 2 or 3), or (animals, 2 or 3) "
            "for one frame",
            span_excerpt(span_before(span_of(value_after(text, "shape")), ")")).text);
    }
    shape->frames = count == 3 ? sizes[0] : 1;
    shape->animals = sizes[count - 2];
    shape->axes = sizes[count - 1];
    shape->is_fortran = *value_after(text, "fortran_order") == 'T';
    return (double)shape->frames * (double)shape->animals <= MAX_TABLE_ROWS ||
           problem_set(problem,
                       "%" PRIu64 " frames of %" PRIu64
                       " animals are more positions than the limit of %d; keep fewer frames",
                       shape->frames, shape->animals, MAX_TABLE_ROWS);
}

static double value_at(const unsigned char *bytes, const ArrayShape *shape) {
    const uint64_t bits = unsigned_at(bytes, shape->size, shape->is_big_endian);
    double value = 0;
    float narrow = 0;
    memcpy(&value, &bits, sizeof value);
    memcpy(&narrow, &(uint32_t){(uint32_t)bits}, sizeof narrow);
    return shape->size == 4 ? (double)narrow : value;
}

/* Rows are made in the order that the file first tells of them. */
static bool store(Table *table, const ArrayShape *shape, uint64_t index, double value,
                  Problem *problem) {
    const uint64_t rows = shape->frames * shape->animals;
    const uint32_t row = (uint32_t)(shape->is_fortran ? index % rows : index / shape->axes);
    const uint32_t axis = (uint32_t)(shape->is_fortran ? index / rows : index % shape->axes);
    const uint64_t frame = shape->is_fortran ? row % shape->frames : row / shape->animals;
    const uint64_t animal = shape->is_fortran ? row / shape->frames : row % shape->animals;
    if (isfinite(value) && fabs(value) > (double)MAX_BOID_VALUE)
        return problem_set(problem,
                           "animal %" PRIu64 " in frame %" PRIu64
                           " is more than 1e9 from 0; use NaN where it was not seen",
                           animal, frame);
    const bool has_row =
        axis > 0 || (table_add_row(table, 0) && table_set(table, ROLE_FRAME, row, (double)frame) &&
                     table_set(table, COLUMN_id, row, (double)animal));
    return (has_row &&
            table_set(table, COLUMN_x + axis, row, isfinite(value) ? value : (double)NAN)) ||
           problem_set(problem, "there is not enough memory for this many positions");
}

bool npy_read(FILE *stream, const TableRequest *request, Table *table, Problem *problem) {
    char text[LONGEST_HEADER + 1];
    ArrayShape shape = {0};
    if (!read_header_text(stream, text, problem) ||
        !read_type(value_after(text, "descr"), &shape, problem) ||
        !read_shape(text, &shape, problem))
        return false;
    table->has_frames = true;
    problem_set(&table->notice, "an array of frames, animals and %s",
                shape.axes == 3 ? "x, y, z" : "x, y");

    const uint64_t total = shape.frames * shape.animals * shape.axes;
    unsigned char bytes[CHUNK * sizeof(double)];
    for (uint64_t first = 0; first < total; first += CHUNK) {
        const size_t count = total - first < CHUNK ? (size_t)(total - first) : CHUNK;
        if (fread(bytes, shape.size, count, stream) != count) return fail_short(stream, problem);
        for (size_t i = 0; i < count; i++) {
            if (!store(table, &shape, first + i, value_at(bytes + i * shape.size, &shape), problem))
                return false;
        }
        if (request->report) request->report(request->context, (double)first / (double)total);
    }
    return true;
}

void npy_write_header(FILE *stream, uint64_t frames, uint32_t animals, uint32_t axes) {
    enum { LENGTH = WRITTEN_HEADER - MAGIC_SIZE - 4 };
    char text[LENGTH];
    snprintf(text, sizeof text,
             "{'descr': '<f4', 'fortran_order': False, 'shape': (%" PRIu64 ", %" PRIu32 ", %" PRIu32
             "), }",
             frames, animals, axes);
    fprintf(stream, "%s%c%c%c%c%-*s\n", MAGIC, 1, 0, LENGTH, 0, LENGTH - 1, text);
}

void npy_write_floats(FILE *stream, const float *values, size_t count) {
    _Static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "the header says <f4");
    fwrite(values, sizeof *values, count, stream);
}
