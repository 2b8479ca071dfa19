/* Writes faces as the numbers of a leaf. */
#include "geometry/solid/kernel/faces.h"

FaceList faces_begin(Job *job, bool tangled) {
    FaceList faces = {0};
    for (int i = 0; i < FACES_FIRST; i++) {
        ARRAY_ADD(job, faces, i == FACES_TANGLED && tangled);
    }
    return faces;
}

void faces_add(Job *job, FaceList *faces, Path face, uint32_t surface, bool reversed) {
    job_spend(job, 12 * face.count);
    ARRAY_ADD(job, *faces, (double)face.count);
    ARRAY_ADD(job, *faces, surface);
    for (size_t i = 0; i < face.count; i++) {
        Vector point = face.points[reversed ? face.count - 1 - i : i];
        ARRAY_ADD(job, *faces, point.x);
        ARRAY_ADD(job, *faces, point.y);
        ARRAY_ADD(job, *faces, point.z);
    }
}

const Solid *faces_finish(Job *job, FaceList *faces) {
    const Solid *made = NULL;
    bool any = faces->count > FACES_FIRST;
    job_require(job, solid_make(any ? SOLID_FACES : SOLID_EMPTY, faces->items,
                                any ? faces->count : 0, NULL, 0, NULL, &made));
    job_free(job, faces->items);
    return made;
}
