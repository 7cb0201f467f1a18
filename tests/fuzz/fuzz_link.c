/* A link opens or is refused clearly, and any bytes come back from being packed. */
#include "fuzz/fuzz.h"
#include "io/link/link.h"
#include "io/link/packing.h"

static void require_round_trip(Span bytes) {
    size_t size = span_length(bytes) + 1;
    char *packed = text_pack(bytes), *again = malloc(size);
    REQUIRE(packed && again && text_unpack(span_of(packed), again, &size) == UNPACKED);
    REQUIRE(size == span_length(bytes) && memcmp(again, bytes.start, size) == 0);
    free(packed);
    free(again);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    char *link = calloc(size + 1, 1);
    REQUIRE(link);
    memcpy(link, data, size);
    require_round_trip((Span){link, link + size});
    Document document = document_default();
    Problem problem;
    if (!link_read(link, &document, &problem))
        require_clear(&problem, "This link cannot be opened: ");
    document_free(&document);
    free(link);
    return 0;
}
