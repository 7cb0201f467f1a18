/* The contents of a folder, for the window's own dialog for files. */
#ifndef BOIDS_APP_EDITOR_FOLDER_LISTING_H
#define BOIDS_APP_EDITOR_FOLDER_LISTING_H

#include "io/path.h"
#include "ui/views/model.h"

/* Zeroed, it is of no folder. */
typedef struct FolderListing {
    char folder[PATH_SIZE];
    ListedFile *files; /* to free(): folders and then files, by name, and none that is hidden */
    size_t count;
} FolderListing;

/* A failure changes nothing. */
bool folder_listing_read(FolderListing *listing, const char *folder, bool with_files,
                         Problem *problem);

#endif
