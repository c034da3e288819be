// Seeded random walks over the whole C API.
//
// A walk has two contexts, its sides. Each step picks a row of the tables in calls/, makes up its
// arguments and calls it on one side. Most arguments are plausible, and in a wild step some are
// not.

#ifndef WALK_H
#define WALK_H

#include <string.h>
#include <webgles/webgles.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
#define PRINTF_LIKE(format_index) __attribute__((format(printf, format_index, (format_index) + 1)))

// --- Chance --------------------------------------------------------------------------------------

uint64_t random_bits(void);
uint32_t below(uint32_t limit);
bool one_in(uint32_t times);

// Whether the next argument should be a bad one.
bool goes_wild(void);

#define ANY_IN(array) ((array)[below(COUNT_OF(array))])
#define ANY(...) ANY_IN(((const int64_t[]){__VA_ARGS__}))

// --- Sides ---------------------------------------------------------------------------------------

// clang-format off
#define KIND_TABLE(X) \
    X(buffer, Buffer) X(framebuffer, Framebuffer) X(program, Program) X(query, Query) \
    X(renderbuffer, Renderbuffer) X(sampler, Sampler) X(shader, Shader) X(sync, Sync) \
    X(texture, Texture) X(transform_feedback, TransformFeedback) X(vertex_array, VertexArray)
// clang-format on

typedef enum kind {
#define X(type, Name) KIND_##type,
    KIND_TABLE(X)
#undef X
    KIND_COUNT
} kind;

enum {
    POOL_SIZE = 8,
    MOST_ANSWERS = 8192,
    MOST_PARAMETERS = 400,
};

// The handles of one kind that a side knows. A deleted one stays until its slot is needed.
typedef struct pool {
    uint64_t ids[POOL_SIZE];
    bool deleted[POOL_SIZE];
} pool;

typedef struct answer {
    const char *query;
    uint32_t subject; // an index, a slot or a target
    wg_enum pname;
    uint64_t digest;
} answer;

// What a context's queries answered.
typedef struct snapshot {
    size_t count;
    answer answers[MOST_ANSWERS];
} snapshot;

typedef struct side {
    wg_context *gl;
    wg_options options;
    pool pools[KIND_COUNT];
    wg_frame frame;    // the last one taken
    const char *leads; // see leads_after
    snapshot last;     // after its last step

    // The names that getParameter accepts. 0 of them means "find out again".
    size_t parameter_count;
    wg_enum parameters[MOST_PARAMETERS];
} side;

typedef struct walk_state {
    uint64_t random;
    side sides[2];
    side *side; // of this step
    side *other;
    bool wild;
    wg_enum reported; // the error that came with the step's last sentence
    char sentence[400];
} walk_state;

extern walk_state walk;

void open_side(side *self, uint32_t version, wg_native native);
void close_side(side *self);

// Enables most of the extensions of a new or restored context.
void enable_extensions(side *self);

// Acts as a host that uses the driver between wg_release and wg_acquire.
void use_driver_as_host(void);

// Gives the host a new native context, as it needs after a reset.
void replace_hosts_context(void);

void drain_errors(wg_context *gl);

static inline bool is_webgl2(void) {
    return walk.side->options.version == 2;
}

// --- Snapshots -----------------------------------------------------------------------------------

void take_snapshot(side *self, snapshot *into);

// Fails the walk if the side's queries no longer answer as in its last snapshot.
void expect_unchanged(side *self, const char *culprit);

// --- The journal ---------------------------------------------------------------------------------

enum {
    JOURNAL_LINES = 40,
    MOST_ROWS = 400
};

typedef struct tally {
    uint64_t tried;
    uint64_t accepted; // with no error, on a context that is not lost
} tally;

// Shared with the parent process, which prints it however the walk ends.
typedef struct journal {
    uint64_t steps; // of this walk
    char lines[JOURNAL_LINES][600];
    tally rows[MOST_ROWS]; // of all walks
} journal;

extern journal *walk_journal;

void begin_line(const char *name);
PRINTF_LIKE(1) void note(const char *format, ...);
PRINTF_LIKE(1) void note_argument(const char *format, ...);
void print_journal(void);
PRINTF_LIKE(1) _Noreturn void fail_walk(const char *format, ...);

typedef struct constant {
    const char *name;
    wg_enum value;
} constant;

extern const constant constants[];
extern const size_t constant_count;

// NULL for a value that has no name, or too many to tell.
const char *constant_name(wg_enum value);

// --- Rows and steps ------------------------------------------------------------------------------

enum {
    V1 = 1,
    V2 = 2,
    BOTH = V1 | V2
};

typedef struct row {
    const char *name;
    unsigned weight;
    unsigned versions;  // on the other version, the row is picked rarely
    const char *covers; // for a row of several calls, the functions that no other row has
    void (*run)(wg_context *gl);
} row;

extern row rows[MOST_ROWS];
extern size_t row_count;

void add_row(row added);

// The rows that suit the state which a row has left, or NULL; and one of them, or NULL.
const char *leads_after(const row *accepted);
const row *follow_lead(const char *then);

// Marks the end of the calls that making up arguments took.
void begin_call(void);

// A call with no check after it, since the audit would notice a reset.
void take_blind_step(void);

void run_walk(uint64_t seed, uint64_t steps);

#endif
