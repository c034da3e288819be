// A whole process from nothing to one checked pixel. It is built once for each contender, so that
// each loads only its own libraries.

#include <stdlib.h>

#include "bench.h"

int main(int argc, char **argv) {
    insist(argc == 2, "the argument is the index of an EGL device");
#ifdef RAW_DRIVER
    contender *self = open_raw_driver((int)strtol(argv[1], NULL, 10));
#else
    setenv("WEBGLES_DEVICE", argv[1], 1);
    contender *self = open_webgles();
#endif
    return self->draw_first_pixel(self) ? EXIT_SUCCESS : EXIT_FAILURE;
}
