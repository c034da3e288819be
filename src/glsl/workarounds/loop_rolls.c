// Keeps the driver from unrolling heavy loops, in a shader that would otherwise be too heavy for
// it. The index then starts at a value that it cannot know.

#include "glsl/rules/rules.h"
#include "glsl/workarounds/workarounds.h"

static void roll_if_lighter(glsl_job *job, node *loop, void *context) {
    (void)context;
    const uint8_t rounds = loop->unrolled_rounds;
    if (!rounds) return;

    const uint64_t unrolled = weight_of_tree(job, loop);
    loop->unrolled_rounds = 0;
    loop->stays_loop = weight_of_tree(job, loop) < unrolled;
    if (loop->stays_loop) {
        hide_value(job, parts_of(loop).start->first->first);
    } else {
        loop->unrolled_rounds = rounds;
    }
}

void roll_heavy_loops(glsl_job *job) {
    if (job->main->load.weight <= MOST_WEIGHT_IN_SOFTWARE) return;

    for (function *each = job->functions; each; each = each->next) {
        walk_tree(job, each->body, roll_if_lighter, NULL);
        each->load.weight = weight_of_tree(job, each->body);
    }
    weigh_again(job);
}
