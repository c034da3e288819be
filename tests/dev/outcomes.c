// A suite with every outcome, for tally.sh to count. It is not run by itself.

#include "support.h"

TEST_EACH(passes, 3) {
    expect_no_error(open_context(2));
}

TEST_EACH(skips, 2) {
    skip_test("It says \"%s\".", "why");
    ck_abort_msg("it went on");
}

static void need_a_hidden_extension(void) {
    wg_options options = test_options(1);
    options.hidden_extensions = "OES_texture_half_float";
    need_extension(open_context_with(&options), "OES_texture_half_float");
}

TEST(lacks_an_extension) {
    need_a_hidden_extension();
    ck_abort_msg("it went on");
}

TEST(skips_with_an_error_pending) {
    wg_enable(open_context(2), WG_TEXTURE_2D);
    skip_test("This hides a failure.");
}
