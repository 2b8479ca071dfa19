/* libFuzzer's way in to the readers of OBJ, STL and DXF. */
#include "tests/fuzz/target.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static Host *host;
    host = host ? host : host_create(NULL);
    fuzz_import(host, (Bytes){(const char *)data, size});
    return 0;
}
