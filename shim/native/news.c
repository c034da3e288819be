#include "news.h"

#include <stdlib.h>
#include <string.h>

void add_message(message_list *list, const char *message) {
    const size_t size = strlen(message) + 1;
    if (size > list->capacity - list->length) {
        const size_t capacity = 2 * (list->length + size);
        char *grown = realloc(list->text, capacity);
        if (!grown) return;

        list->text = grown;
        list->capacity = capacity;
    }

    memcpy(list->text + list->length, message, size);
    list->length += size;
}
