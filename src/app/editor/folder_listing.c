#include "app/editor/folder_listing.h"

#include <SDL.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

typedef struct Reading {
    FolderListing listing;
    size_t capacity;
    bool with_files, lacks_memory;
} Reading;

static void add_file(void *context, const FolderEntry *entry) {
    Reading *reading = context;
    FolderListing *listing = &reading->listing;
    ListedFile file = {.is_folder = entry->is_folder};
    if (entry->name[0] == '.' || !(entry->is_folder || reading->with_files) ||
        !span_copy(span_of(entry->name), file.name, sizeof file.name))
        return;
    if (listing->count == reading->capacity) {
        const size_t capacity = 2 * reading->capacity + 64;
        ListedFile *grown = realloc(listing->files, capacity * sizeof *grown);
        reading->lacks_memory |= !grown;
        if (!grown) return;
        listing->files = grown;
        reading->capacity = capacity;
    }
    listing->files[listing->count++] = file;
}

static int compare_files(const void *first, const void *second) {
    const ListedFile *a = first, *b = second;
    return a->is_folder != b->is_folder ? b->is_folder - a->is_folder
                                        : SDL_strcasecmp(a->name, b->name);
}

bool folder_listing_read(FolderListing *listing, const char *folder, bool with_files,
                         Problem *problem) {
    Reading reading = {.with_files = with_files};
    char inside[PATH_SIZE];
    errno = ENAMETOOLONG;
    if (!path_join(folder, "", inside) || !path_folder(inside, reading.listing.folder) ||
        !folder_list(reading.listing.folder, add_file, &reading) || reading.lacks_memory) {
        const int error = reading.lacks_memory ? ENOMEM : errno;
        free(reading.listing.files);
        return problem_set(problem, "%s: cannot read the folder: %s", folder, strerror(error));
    }
    if (reading.listing.count > 0)
        qsort(reading.listing.files, reading.listing.count, sizeof(ListedFile), compare_files);
    free(listing->files);
    *listing = reading.listing;
    return true;
}
