#include "formats/premultiply.h"

#include <string.h>

// A flip reads the rows backwards, which a processor does not foresee: unaided, it takes twice as
// long. The address may lie outside the image, so it is no pointer sum.
static inline void prefetch(const uint8_t *at, int64_t distance) {
    __builtin_prefetch((const void *)((uintptr_t)at + (uintptr_t)distance));
}

static size_t premultiply_in_fours(const uint8_t *from, uint8_t *to, size_t count,
                                   int64_t next_row) {
    typedef uint32_t four_pixels __attribute__((vector_size(16)));
    typedef uint16_t eight_channels __attribute__((vector_size(16)));
    if (__BYTE_ORDER__ != __ORDER_LITTLE_ENDIAN__) return 0;

    const size_t covered = count - count % 4;
    for (size_t offset = 0; offset < 4 * covered; offset += sizeof(four_pixels)) {
        prefetch(from + offset, next_row);

        four_pixels pixels;
        memcpy(&pixels, from + offset, sizeof pixels);

        // Alpha's own lane holds 255, so that it comes through the multiplication unchanged.
        const eight_channels alpha = (eight_channels)(pixels >> 24 | pixels >> 24 << 16);
        const eight_channels red_blue = ((eight_channels)pixels & 0xff) * alpha;
        const eight_channels green_alpha = ((eight_channels)(pixels | 0xff000000) >> 8) * alpha;

        const eight_channels result = SCALE_DOWN(red_blue) | SCALE_DOWN(green_alpha) << 8;
        memcpy(to + offset, &result, sizeof result);
    }
    return covered;
}

#ifdef __x86_64__

#include <immintrin.h>

#define AVX2 __attribute__((target("avx2")))

// SCALE_DOWN of a product, as the high half of a multiplication by 257.
static inline AVX2 __m256i scale_channels(__m256i channels, __m256i alpha) {
    const __m256i product = _mm256_mullo_epi16(channels, alpha);
    return _mm256_mulhi_epu16(_mm256_add_epi16(product, _mm256_set1_epi16(128)),
                              _mm256_set1_epi16(257));
}

// The same steps as above, on twice the pixels and with fewer instructions.
static inline AVX2 void premultiply_eight(const uint8_t *from, uint8_t *to) {
    const __m256i spread_alpha = _mm256_broadcastsi128_si256(
        _mm_setr_epi8(3, -1, 3, -1, 7, -1, 7, -1, 11, -1, 11, -1, 15, -1, 15, -1));
    const __m256i pixels = _mm256_loadu_si256((const __m256i_u *)from);
    const __m256i alpha = _mm256_shuffle_epi8(pixels, spread_alpha);
    const __m256i opaque = pixels | _mm256_set1_epi32((int)0xff000000);

    const __m256i red_blue = scale_channels(pixels & _mm256_set1_epi16(0xff), alpha);
    const __m256i green_alpha = scale_channels(_mm256_srli_epi16(opaque, 8), alpha);
    _mm256_storeu_si256((__m256i_u *)to, red_blue | _mm256_slli_epi16(green_alpha, 8));
}

// Sixteen pixels are one cache line, and need one prefetch.
static AVX2 size_t premultiply_in_sixteens(const uint8_t *from, uint8_t *to, size_t count,
                                           int64_t next_row) {
    const size_t covered = count - count % 16;
    for (size_t offset = 0; offset < 4 * covered; offset += 2 * sizeof(__m256i)) {
        prefetch(from + offset, next_row);
        premultiply_eight(from + offset, to + offset);
        premultiply_eight(from + offset + sizeof(__m256i), to + offset + sizeof(__m256i));
    }
    return covered;
}

#endif

size_t premultiply_in_bulk(const uint8_t *from, uint8_t *to, size_t count, int64_t next_row) {
    size_t done = 0;
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx2")) done = premultiply_in_sixteens(from, to, count, next_row);
#endif
    return done + premultiply_in_fours(from + 4 * done, to + 4 * done, count - done, next_row);
}
