/* libFuzzer's way in to the decoding of users' files. */
#include "tests/fuzz/target.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    fuzz_text((Bytes){(const char *)data, size});
    return 0;
}
