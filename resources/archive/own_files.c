// Loaded into each program of the archive, to point the libraries at the archive's files. They ask for these through
// environment variables, which sbatch, a job or a browser would inherit. So the questions are answered here, and the
// environment stays as the user had it.
#define _GNU_SOURCE
#include <dlfcn.h>
#include <iconv.h>
#include <libgen.h>
#include <nss.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/// "%s" is the archive's folder. A variable without a value seems not to be set.
static struct {
    const char* name;
    const char* value;
} answers[] = {
    {"FONTCONFIG_FILE", "%s/share/fontconfig/fonts.conf"},
    {"FONTCONFIG_PATH", "%s/share/fontconfig"},
    {"XLOCALEDIR", "%s/share/X11/locale"},
    // A graphics card's driver belongs to the system's C library.
    {"LIBGL_DRIVERS_PATH", "%s/lib/dri"},
    {"LIBGL_ALWAYS_SOFTWARE", "1"},
    {"__GLX_VENDOR_LIBRARY_NAME", "mesa"},
    // A desktop, Conda or a cluster's module sets these for another Qt.
    {"QT_PLUGIN_PATH", NULL},
    {"QT_QPA_PLATFORM_PLUGIN_PATH", NULL},
    {"QT_QPA_PLATFORMTHEME", NULL},
    {"QT_STYLE_OVERRIDE", NULL},
    {"QT_XCB_GL_INTEGRATION", NULL},
};
enum { answerCount = sizeof answers / sizeof *answers };
static const char* root;
static char* pathWithTools;

static char* realValue(const char* name) {
    const size_t length = strlen(name);
    for (char** entry = environ; entry != NULL && *entry != NULL; ++entry)
        if (strncmp(*entry, name, length) == 0 && (*entry)[length] == '=')
            return *entry + length + 1;
    return NULL;
}

static char* inArchive(const char* pattern, const char* more) {
    char* text = NULL;
    if (asprintf(&text, pattern, root, more) < 0)
        abort();
    return text;
}

static void prepareAnswers(void) {
    root = dirname(dirname(realpath("/proc/self/exe", NULL)));
    for (int i = 0; i < answerCount; ++i)
        if (answers[i].value != NULL)
            answers[i].value = inArchive(answers[i].value, NULL);
    pathWithTools = inArchive("%s/tools:%s", realValue("PATH") != NULL ? realValue("PATH") : "/usr/bin:/bin");
}

/// Other libraries may ask before this one's constructor has run.
static void prepare(void) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, prepareAnswers);
}

char* getenv(const char* name) {
    prepare();
    for (int i = 0; i < answerCount; ++i)
        if (strcmp(name, answers[i].name) == 0)
            return (char*)answers[i].value;
    if (strcmp(name, "PATH") == 0)
        return pathWithTools;
    char* value = realValue(name);
    // On Wayland, the window goes through Xwayland.
    if (strcmp(name, "QT_QPA_PLATFORM") == 0 && (value == NULL || strcmp(value, "offscreen") != 0))
        return "xcb";
    return value;
}

char* secure_getenv(const char* name) {
    return getenv(name);
}

/// Gmsh would write these back, with the program's folder added.
int setenv(const char* name, const char* value, int replace) {
    if (strcmp(name, "PATH") == 0 || strcmp(name, "PYTHONPATH") == 0)
        return 0;
    int (*const set)(const char*, const char*, int) = dlsym(RTLD_NEXT, "setenv");
    return set(name, value, replace);
}

__attribute__((constructor)) static void prepareCLibrary(void) {
    prepare();
    // It does not ask through getenv, but reads its list of code pages only once.
    const char* users = realValue("GCONV_PATH");
    setenv("GCONV_PATH", inArchive("%s/lib/gconv", NULL), 1);
    iconv_close(iconv_open("UTF-8", "ASCII"));
    users != NULL ? setenv("GCONV_PATH", users, 1) : unsetenv("GCONV_PATH");
    // These are built in. The system's other modules, as for LDAP, belong to its own C library.
    __nss_configure_lookup("passwd", "files");
    __nss_configure_lookup("group", "files");
    __nss_configure_lookup("hosts", "files dns");
}
