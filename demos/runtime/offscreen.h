// What stands in for the host's window in a screenshot: a native context on a pixel buffer.

#ifndef OFFSCREEN_H
#define OFFSCREEN_H

#include "settings.h"

void open_offscreen(int width, int height);
void save_offscreen(const about *demo, const settings *now);

#endif
