// The checks of texture formats: one texel of each is uploaded and sampled.

#include "check.h"

static const uint8_t UNSIGNED_BYTES[] = {51, 102, 153, 204};
static const int8_t SIGNED_BYTES[] = {25, 51, 76, 102};
static const uint16_t UNSIGNED_SHORTS[] = {51, 102, 153, 204};
static const int32_t INTS[] = {51, 102, 153, 204};
static const uint16_t FRACTIONS[] = {13107, 26214, 39321, 52428};
static const uint16_t HALVES[] = {0x3266, 0x3666, 0x38cd, 0x3a66};
static const float FLOATS[] = {0.2F, 0.4F, 0.6F, 0.8F};
static const uint16_t FOUR_BITS[] = {0x369c};
static const uint32_t TEN_BITS[] = {205 | 409 << 10 | 614 << 20 | 3U << 30};

typedef struct format_case {
    const char *name;
    const void *texel;
    size_t bytes;
    wg_enum internalformat, format, type;
    int color[4];
    int tolerance;
} format_case;

#define CASE(NAME, FORMAT, TYPE, texel)                                                            \
#NAME, texel, sizeof texel, WG_##NAME, WG_##FORMAT, WG_##TYPE

// clang-format off
static const format_case FRACTIONAL[] = {
    {CASE(RGBA8,           RGBA,            UNSIGNED_BYTE,               UNSIGNED_BYTES), {51, 102, 153, 204}, 0},
    {CASE(RGB8,            RGB,             UNSIGNED_BYTE,               UNSIGNED_BYTES), {51, 102, 153, 255}, 0},
    {CASE(RG8,             RG,              UNSIGNED_BYTE,               UNSIGNED_BYTES), {51, 102, 0, 255},   0},
    {CASE(R8,              RED,             UNSIGNED_BYTE,               UNSIGNED_BYTES), {51, 0, 0, 255},     0},
    {CASE(LUMINANCE,       LUMINANCE,       UNSIGNED_BYTE,               UNSIGNED_BYTES), {51, 51, 51, 255},   0},
    {CASE(LUMINANCE_ALPHA, LUMINANCE_ALPHA, UNSIGNED_BYTE,               UNSIGNED_BYTES), {51, 51, 51, 102},   0},
    {CASE(ALPHA,           ALPHA,           UNSIGNED_BYTE,               UNSIGNED_BYTES), {0, 0, 0, 51},       0},
    {CASE(SRGB8_ALPHA8,    RGBA,            UNSIGNED_BYTE,               UNSIGNED_BYTES), {8, 34, 81, 204},    2},
    {CASE(SRGB8,           RGB,             UNSIGNED_BYTE,               UNSIGNED_BYTES), {8, 34, 81, 255},    2},
    {CASE(RGB565,          RGB,             UNSIGNED_BYTE,               UNSIGNED_BYTES), {51, 102, 153, 255}, 8},
    {CASE(RGB5_A1,         RGBA,            UNSIGNED_BYTE,               UNSIGNED_BYTES), {51, 102, 153, 230}, 26},
    {CASE(RGBA4,           RGBA,            UNSIGNED_SHORT_4_4_4_4,      FOUR_BITS),      {51, 102, 153, 204}, 1},
    {CASE(RGB10_A2,        RGBA,            UNSIGNED_INT_2_10_10_10_REV, TEN_BITS),       {51, 102, 153, 255}, 1},
    {CASE(RGBA8_SNORM,     RGBA,            BYTE,                        SIGNED_BYTES),   {50, 102, 153, 205}, 1},
    {CASE(RGBA16F,         RGBA,            HALF_FLOAT,                  HALVES),         {51, 102, 153, 204}, 1},
    {CASE(RGB16F,          RGB,             FLOAT,                       FLOATS),         {51, 102, 153, 255}, 1},
    {CASE(R16F,            RED,             HALF_FLOAT,                  HALVES),         {51, 0, 0, 255},     1},
    {CASE(RGBA32F,         RGBA,            FLOAT,                       FLOATS),         {51, 102, 153, 204}, 1},
    {CASE(RGB32F,          RGB,             FLOAT,                       FLOATS),         {51, 102, 153, 255}, 1},
    {CASE(RG32F,           RG,              FLOAT,                       FLOATS),         {51, 102, 0, 255},   1},
    {CASE(R11F_G11F_B10F,  RGB,             FLOAT,                       FLOATS),         {51, 102, 153, 255}, 5},
    {CASE(RGB9_E5,         RGB,             FLOAT,                       FLOATS),         {51, 102, 153, 255}, 1},
};

static const format_case SIXTEEN_BITS[] = {
    {CASE(RGBA16_EXT,      RGBA,            UNSIGNED_SHORT,              FRACTIONS),      {51, 102, 153, 204}, 1},
    {CASE(R16_EXT,         RED,             UNSIGNED_SHORT,              FRACTIONS),      {51, 0, 0, 255},     1},
};

static const format_case UNSIGNED[] = {
    {CASE(RGBA8UI,         RGBA_INTEGER,    UNSIGNED_BYTE,               UNSIGNED_BYTES), {51, 102, 153, 204}, 0},
    {CASE(RGB16UI,         RGB_INTEGER,     UNSIGNED_SHORT,              UNSIGNED_SHORTS), {51, 102, 153, 1},  0},
    {CASE(R32UI,           RED_INTEGER,     UNSIGNED_INT,                INTS),           {51, 0, 0, 1},       0},
};

static const format_case SIGNED[] = {
    {CASE(RG8I,            RG_INTEGER,      BYTE,                        SIGNED_BYTES),   {25, 51, 0, 1},      0},
    {CASE(RGBA32I,         RGBA_INTEGER,    INT,                         INTS),           {51, 102, 153, 204}, 0},
};
// clang-format on

static void try_formats(rig *test, const format_case *cases, int count) {
    for (const format_case *each = cases; each < cases + count; each++) {
        use_texture(test, WG_TEXTURE_2D);
        wg_texImage2D(test->gl, WG_TEXTURE_2D, 0, (wg_int)each->internalformat, 1, 1, 0,
                      each->format, each->type, wg_bytes(each->texel, each->bytes));
        expect_shown(test, each->color, each->tolerance, each->name);
    }
}

// The bound texture is R16.
static void read_sixteen_bits(rig *test) {
    uint16_t seen[4] = {0};
    attach_texture(test, WG_COLOR_ATTACHMENT0,
                   wg_getParameter(test->gl, WG_TEXTURE_BINDING_2D).texture, 0);
    wg_readPixels(test->gl, 0, 0, 1, 1, WG_RGBA, WG_UNSIGNED_SHORT, BYTES(seen));
    if (seen[0] == FRACTIONS[0] && seen[1] == 0 && seen[2] == 0 && seen[3] == UINT16_MAX) return;

    fail(test, "R16_EXT reads as %d %d %d %d, not %d 0 0 65535", seen[0], seen[1], seen[2], seen[3],
         FRACTIONS[0]);
}

void check_texture_formats(rig *test) {
    use_viewer(test, "sampler2D", "texture(picture, vec2(0.5))");
    try_formats(test, FRACTIONAL, COUNT_OF(FRACTIONAL));
    if (wg_getExtension(test->gl, "EXT_texture_norm16")) {
        try_formats(test, SIXTEEN_BITS, COUNT_OF(SIXTEEN_BITS));
        read_sixteen_bits(test);
    }

    use_viewer(test, "usampler2D", "vec4(texture(picture, vec2(0.5))) / 255.0");
    try_formats(test, UNSIGNED, COUNT_OF(UNSIGNED));
    use_viewer(test, "isampler2D", "vec4(texture(picture, vec2(0.5))) / 255.0");
    try_formats(test, SIGNED, COUNT_OF(SIGNED));
}

// Each is a block of 4 by 4 pixels in one colour.
// clang-format off
static const struct {
    const char *extension;
    wg_enum format;
    size_t bytes;
    uint8_t block[16];
    int color[4];
} BLOCKS[] = {
    {"WEBGL_compressed_texture_s3tc",      WG_COMPRESSED_RGB_S3TC_DXT1_EXT,  8,  {0x1f, 0xc0}, {198, 0, 255, 255}},
    {"WEBGL_compressed_texture_s3tc_srgb", WG_COMPRESSED_SRGB_S3TC_DXT1_EXT, 8,  {0x1f, 0xc0}, {144, 0, 255, 255}},
    {"EXT_texture_compression_rgtc",       WG_COMPRESSED_RED_RGTC1_EXT,      8,  {102},        {102, 0, 0, 255}},
    {"WEBGL_compressed_texture_etc",       WG_COMPRESSED_RGB8_ETC2,          8,  {0x33, 0x66, 0x99}, {53, 104, 155, 255}},
    {"WEBGL_compressed_texture_astc",      WG_COMPRESSED_RGBA_ASTC_4x4_KHR,  16,
     {0xfc, 0xfd, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 51, 51, 102, 102, 153, 153, 204, 204},   {51, 102, 153, 204}},
};
// clang-format on

// The block is a sub-image at the base level, which is not 0: the case that drivers get wrong.
void check_compressed_formats(rig *test) {
    use_viewer(test, "sampler2D", "texture(picture, vec2(0.5))");
    int tried = 0;

    for (int index = 0; index < COUNT_OF(BLOCKS); index++) {
        if (!wg_getExtension(test->gl, BLOCKS[index].extension)) continue;

        use_texture(test, WG_TEXTURE_2D);
        wg_texParameteri(test->gl, WG_TEXTURE_2D, WG_TEXTURE_BASE_LEVEL, 1);
        wg_texStorage2D(test->gl, WG_TEXTURE_2D, 2, BLOCKS[index].format, 8, 8);
        wg_compressedTexSubImage2D(test->gl, WG_TEXTURE_2D, 1, 0, 0, 4, 4, BLOCKS[index].format,
                                   wg_bytes(BLOCKS[index].block, BLOCKS[index].bytes));
        expect_shown(test, BLOCKS[index].color, 3, BLOCKS[index].extension);
        tried++;
    }
    if (!tried) skip(test, "The device has no extension for compressed textures.");
}
