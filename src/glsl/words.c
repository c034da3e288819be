// The hash table of spellings.

#include <stdio.h>

#include "glsl/job.h"

enum {
    FIRST_BUCKET_COUNT = 512
};

// FNV-1a. The job's address seeds it, so that no fixed set of names always collides.
static uint32_t hash_of(const gate_job *job, const char *text, size_t length) {
    uint64_t hash = UINT64_C(0xcbf29ce484222325) ^ (uintptr_t)job;
    for (size_t index = 0; index < length; index++) {
        hash = (hash ^ (unsigned char)text[index]) * UINT64_C(0x100000001b3);
    }
    return (uint32_t)(hash ^ (hash >> 32));
}

static void add_to_bucket(word_table *table, word *added) {
    word **bucket = &table->buckets[added->hash & (table->bucket_count - 1)];
    added->next_in_bucket = *bucket;
    *bucket = added;
}

static void grow_table(gate_job *job) {
    const word_table old = job->words;
    job->words.bucket_count = old.bucket_count ? old.bucket_count * 4 : FIRST_BUCKET_COUNT;
    job->words.buckets = gate_allocate(job, job->words.bucket_count * sizeof(word *));

    for (size_t index = 0; index < old.bucket_count; index++) {
        for (word *moved = old.buckets[index], *next; moved; moved = next) {
            next = moved->next_in_bucket;
            add_to_bucket(&job->words, moved);
        }
    }
}

word *gate_find_word(const gate_job *job, const char *text, size_t length) {
    if (!job->words.count) return NULL;

    const uint32_t hash = hash_of(job, text, length);
    word *found = job->words.buckets[hash & (job->words.bucket_count - 1)];
    while (found && (found->length != length || memcmp(found->text, text, length) != 0)) {
        found = found->next_in_bucket;
    }
    return found;
}

word *gate_intern(gate_job *job, word_kind kind, const char *text, size_t length) {
    word *found = gate_find_word(job, text, length);
    if (found) return found;
    if (job->words.count == job->words.bucket_count) grow_table(job);

    word *added = gate_allocate(job, sizeof(word) + length + 1);
    added->kind = kind;
    added->hash = hash_of(job, text, length);
    added->length = (uint32_t)length;
    memcpy(added->text, text, length);

    add_to_bucket(&job->words, added);
    job->words.count++;
    return added;
}

word *gate_intern_number(gate_job *job, int32_t value) {
    char digits[16];
    const int length = snprintf(digits, sizeof digits, value < 0 ? "(%d)" : "%d", value);
    word *number = gate_intern(job, WORD_NUMBER, digits, (size_t)length);
    number->native = number->text;
    return number;
}

bool gate_list_holds(const char *list, const char *text, size_t length) {
    while (*list) {
        const char *start = list;
        while (*list && *list != ' ')
            list++;
        if ((size_t)(list - start) == length && memcmp(start, text, length) == 0) return true;
        if (*list) list++;
    }
    return false;
}

void gate_push_token(gate_job *job, token_list *list, token item) {
    list->items = gate_grow(job, list->items, &list->capacity, list->count + 1, sizeof(token));
    list->items[list->count++] = item;
}
