/* Runs a fuzz target on the files that are named, in a build without libFuzzer. */
#include "fuzz/fuzz.h"

int main(int argc, char **argv) {
    REQUIRE(argc > 1);
    for (int i = 1; i < argc; i++) {
        static uint8_t data[1 << 16];
        FILE *stream = fopen(argv[i], "rb");
        REQUIRE(stream);
        const size_t size = fread(data, 1, sizeof data, stream);
        REQUIRE(feof(stream));
        fclose(stream);
        puts(argv[i]);
        LLVMFuzzerTestOneInput(data, size);
    }
    return 0;
}
