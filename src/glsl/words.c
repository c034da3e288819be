// The hash table of spellings.

#include <stdio.h>

#include "glsl/job.h"

enum {
    FIRST_BUCKET_COUNT = 512
};

uint64_t glsl_digest(uint64_t digest, const void *bytes, size_t length) {
    for (size_t index = 0; index < length; index++)
        digest = (digest ^ ((const unsigned char *)bytes)[index]) * UINT64_C(0x100000001b3);
    return digest;
}

// The job's address seeds it, so that no fixed set of names always collides.
static uint32_t hash_of(const glsl_job *job, const char *text, size_t length) {
    const uint64_t hash = glsl_digest(DIGEST_START ^ (uintptr_t)job, text, length);
    return (uint32_t)(hash ^ (hash >> 32));
}

static void add_to_bucket(word_table *table, word *added) {
    word **bucket = &table->buckets[added->hash & (table->bucket_count - 1)];
    added->next_in_bucket = *bucket;
    *bucket = added;
}

static void grow_table(glsl_job *job) {
    const word_table old = job->words;
    job->words.bucket_count = old.bucket_count ? old.bucket_count * 2 : FIRST_BUCKET_COUNT;
    job->words.buckets = glsl_allocate(job, job->words.bucket_count * sizeof(word *));

    for (size_t index = 0; index < old.bucket_count; index++) {
        for (word *moved = old.buckets[index], *next; moved; moved = next) {
            next = moved->next_in_bucket;
            add_to_bucket(&job->words, moved);
        }
    }
}

word *glsl_find_word(const glsl_job *job, const char *text, size_t length) {
    if (!job->words.count) return NULL;

    const uint32_t hash = hash_of(job, text, length);
    word *found = job->words.buckets[hash & (job->words.bucket_count - 1)];
    while (found && (found->length != length || memcmp(found->text, text, length) != 0)) {
        found = found->next_in_bucket;
    }
    return found;
}

word *glsl_intern(glsl_job *job, word_kind kind, const char *text, size_t length) {
    word *found = glsl_find_word(job, text, length);
    if (found) return found;
    if (job->words.count == job->words.bucket_count) grow_table(job);

    word *added = glsl_allocate(job, sizeof(word) + length + 1);
    added->kind = kind;
    added->hash = hash_of(job, text, length);
    added->length = (uint32_t)length;
    memcpy(added->text, text, length);

    add_to_bucket(&job->words, added);
    job->words.count++;
    return added;
}

word *glsl_intern_name(glsl_job *job, const char *text) {
    return glsl_intern(job, WORD_NAME, text, strlen(text));
}

// A negative value is spelled as its 32 bits, which GLSL reads back as the same int.
word *glsl_intern_number(glsl_job *job, int32_t value) {
    char digits[16];
    const int length = snprintf(digits, sizeof digits, "%u", (uint32_t)value);
    return glsl_intern(job, WORD_NUMBER, digits, (size_t)length);
}

bool glsl_list_holds(const char *list, const word *wanted) {
    if (!wanted->text[0]) return false;

    for (const char *at = list; (at = strstr(at, wanted->text)); at += wanted->length) {
        const char after = at[wanted->length];
        if ((at == list || at[-1] == ' ') && (after == ' ' || after == '\0')) return true;
    }
    return false;
}

void glsl_push_token(glsl_job *job, token_list *list, token item) {
    list->items = glsl_grow(job, list->items, &list->capacity, list->count + 1, sizeof(token));
    list->items[list->count++] = item;
}
