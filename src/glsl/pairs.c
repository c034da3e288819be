// One hash table for all that the compiler looks up by two things: array types, fields, overloads
// and case labels. So none of those is a search, and the time stays in proportion to the source.

#include "glsl/job.h"

enum {
    FIRST_BUCKET_COUNT = 128
};

typedef struct pair {
    struct pair *next_in_bucket;
    const void *object;
    uintptr_t key;
    void *value;
} pair;

static pair **bucket_of(const pair_table *table, const void *object, uintptr_t key) {
    const uint64_t golden = UINT64_C(0x9e3779b97f4a7c15);
    const uint64_t hash = ((uintptr_t)object * golden + key) * golden;
    return &table->buckets[(hash >> 32) & (table->bucket_count - 1)];
}

static void add_to_bucket(pair_table *table, pair *added) {
    pair **bucket = bucket_of(table, added->object, added->key);
    added->next_in_bucket = *bucket;
    *bucket = added;
}

static void grow_table(glsl_job *job) {
    const pair_table old = job->pairs;
    job->pairs.bucket_count = old.bucket_count ? old.bucket_count * 2 : FIRST_BUCKET_COUNT;
    job->pairs.buckets = glsl_allocate(job, job->pairs.bucket_count * sizeof(pair *));

    for (size_t index = 0; index < old.bucket_count; index++) {
        for (pair *moved = old.buckets[index], *next; moved; moved = next) {
            next = moved->next_in_bucket;
            add_to_bucket(&job->pairs, moved);
        }
    }
}

void **glsl_pair(glsl_job *job, const void *object, uintptr_t key) {
    if (job->pairs.count == job->pairs.bucket_count) grow_table(job);

    for (pair *found = *bucket_of(&job->pairs, object, key); found; found = found->next_in_bucket) {
        if (found->object == object && found->key == key) return &found->value;
    }

    pair *added = glsl_allocate(job, sizeof(pair));
    added->object = object;
    added->key = key;
    add_to_bucket(&job->pairs, added);
    job->pairs.count++;
    return &added->value;
}
