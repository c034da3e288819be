// Queries, timers and sync objects.

#include "table.h"

static const wg_enum targets[] = {WG_TIME_ELAPSED_EXT, WG_ANY_SAMPLES_PASSED,
                                  WG_ANY_SAMPLES_PASSED_CONSERVATIVE,
                                  WG_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN};

// A query keeps its first target, so each target has slots of its own. Timestamps have the last.
static unsigned last_target;

static wg_enum target(void) {
    if (one_in(3)) last_target = below(COUNT_OF(targets));
    if (!is_webgl2()) last_target = 0;
    return an_enum(targets[last_target]);
}

#define QUERY_FOR_TARGET HANDLE_FROM(query, 2 * last_target, 2)
#define OF_TARGET ENUM(WG_CURRENT_QUERY, WG_QUERY_COUNTER_BITS_EXT)
#define OF_QUERY ENUM(WG_QUERY_RESULT, WG_QUERY_RESULT_AVAILABLE)

// clang-format off
CREATE(8, V2, query, createQuery)
CALL( 3, V2,   deleteQuery, DOOMED(query))
CALL( 3, V2,   isQuery, HANDLE(query))
CALL(12, V2,   beginQuery, target(), QUERY_FOR_TARGET)
CALL(14, V2,   endQuery, target())
CALL( 3, V2,   getQuery, target(), OF_TARGET)
CALL( 8, V2,   getQueryParameter, QUERY_FOR_TARGET, OF_QUERY)

CREATE(8, V1, query, createQueryEXT)
CALL( 3, V1,   deleteQueryEXT, DOOMED(query))
CALL( 3, V1,   isQueryEXT, HANDLE(query))
CALL( 8, V1,   beginQueryEXT, target(), QUERY_FOR_TARGET)
CALL( 8, V1,   endQueryEXT, target())
CALL( 3, V1,   getQueryEXT, ENUM(WG_TIME_ELAPSED_EXT, WG_TIMESTAMP_EXT), OF_TARGET)
CALL( 8, V1,   getQueryObjectEXT, QUERY_FOR_TARGET, OF_QUERY)
CALL( 4, BOTH, queryCounterEXT, HANDLE_FROM(query, POOL_SIZE - 1, 1), ENUM(WG_TIMESTAMP_EXT))

CREATE(6, V2, sync, fenceSync, ENUM(WG_SYNC_GPU_COMMANDS_COMPLETE), INT(0))
CALL( 3, V2,   deleteSync, DOOMED(sync))
CALL( 3, V2,   isSync, HANDLE(sync))
CALL( 4, V2,   clientWaitSync, HANDLE(sync), INT(0, WG_SYNC_FLUSH_COMMANDS_BIT), OFFSET(0))
CALL( 3, V2,   waitSync, HANDLE(sync), INT(0), OFFSET(WG_TIMEOUT_IGNORED))
CALL( 4, V2,   getSyncParameter, HANDLE(sync), ENUM(WG_SYNC_STATUS, WG_OBJECT_TYPE, WG_SYNC_FLAGS))
// clang-format on
