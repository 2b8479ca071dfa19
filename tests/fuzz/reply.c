/* libFuzzer's way in to the reader of a worker's replies. */
#include "tests/fuzz/target.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static Host *host;
    host = host ? host : host_create(NULL);
    fuzz_reply(host, (Bytes){(const char *)data, size});
    return 0;
}
