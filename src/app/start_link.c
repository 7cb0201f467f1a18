/* The library reads no links, which would have it depend on zlib. */
#include "app/start.h"

#include "io/link/address.h"
#include "io/link/link.h"
#include "library/document.h"

bool start_read_link(const char *link, BoidsScene *scene, Problem *problem) {
    const Size view = address_view(link, STANDARD_VIEW);
    return link_read(link, library_scene_document(scene), problem) &&
           boids_scene_set_view(scene, view.width, view.height) == BOIDS_OK;
}

bool start_check_link(const char *link, Problem *problem) {
    Document document = document_default();
    const bool is_sound = link_read(link, &document, problem);
    document_free(&document);
    return is_sound;
}
