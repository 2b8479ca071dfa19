#include "tutor/shell/lookout.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "support/file.h"

#ifdef __linux__
#include <linux/magic.h>
#include <sys/inotify.h>
#include <sys/vfs.h>

/* Network and shared folders take a watch, and then say nothing of changes made elsewhere. So only
 * file systems known to be the machine's own are trusted. */
static bool is_local(const char *path) {
    static const uint32_t LOCAL[] = {EXT4_SUPER_MAGIC, BTRFS_SUPER_MAGIC, XFS_SUPER_MAGIC,
                                     F2FS_SUPER_MAGIC, TMPFS_MAGIC,       OVERLAYFS_SUPER_MAGIC};
    struct statfs status;
    bool known = statfs(path, &status) == 0, local = false;
    for (size_t i = 0; known && i < sizeof LOCAL / sizeof *LOCAL; i++) {
        local |= (uint32_t)status.f_type == LOCAL[i];
    }
    return local;
}

static bool listen_to(int descriptor, const char *path) {
    return inotify_add_watch(descriptor, path,
                             IN_MODIFY | IN_ATTRIB | IN_CREATE | IN_DELETE | IN_MOVE |
                                 IN_DELETE_SELF | IN_MOVE_SELF) >= 0 &&
           is_local(path);
}

Lookout lookout_open(void) {
    return (Lookout){.descriptor = inotify_init1(IN_NONBLOCK | IN_CLOEXEC)};
}
#else
static bool listen_to(int descriptor, const char *path) {
    (void)descriptor, (void)path;
    return false;
}

Lookout lookout_open(void) {
    return (Lookout){.descriptor = -1};
}
#endif

void lookout_close(Lookout *lookout) {
    if (lookout->descriptor >= 0) {
        close(lookout->descriptor);
    }
    lookout->descriptor = -1;
}

bool lookout_begin(Lookout *lookout) {
    char events[1 << 14];
    lookout->deaf = false;
    return lookout->descriptor >= 0 && read(lookout->descriptor, events, sizeof events) > 0;
}

void lookout_heed_folder(Lookout *lookout, const char *folder) {
    lookout->deaf |= !listen_to(lookout->descriptor, folder);
}

/* The folder tells of a file that is replaced, and the file itself of one behind a link. */
void lookout_heed_file(Lookout *lookout, const char *path) {
    char *folder = strndup(path, (size_t)(file_name(path) - path));
    lookout_heed_folder(lookout, folder && *folder ? folder : ".");
    lookout->deaf |= !listen_to(lookout->descriptor, path);
    free(folder);
}
