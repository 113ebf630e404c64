/* ffsgui.exe, and with CONSOLE bin\ffsgui.exe. Python runs inside this process, so that the taskbar, pinning and the
   task manager show our name and icon. */

#include <stdio.h>
#include <stdlib.h>
#include <wchar.h>
#include <windows.h>

#ifdef CONSOLE
#define FOLDERS_UP 2
#else
#define FOLDERS_UP 1
#endif
#define LONGEST_PATH 32768

/* The processes that compile the search need a plain Python. */
static wchar_t START[] = L"import os, runpy, sys; sys.executable = os.path.join(sys.prefix, 'python.exe'); "
                         L"runpy.run_module('ffsgui', run_name='__main__')";

static int fail(const wchar_t *english, const wchar_t *spanish) {
#ifdef CONSOLE
    fwprintf(stderr, L"ffsgui: %ls\n", english);
#else
    BOOL in_spanish = PRIMARYLANGID(GetUserDefaultUILanguage()) == LANG_SPANISH;
    MessageBoxW(NULL, in_spanish ? spanish : english, L"ffsgui", MB_ICONERROR);
#endif
    return 1;
}

static FARPROC load_python(void) {
    static wchar_t path[LONGEST_PATH + MAX_PATH];
    GetModuleFileNameW(NULL, path, LONGEST_PATH);
    for (int up = 0; up < FOLDERS_UP; up++) {
        wchar_t *last = wcsrchr(path, L'\\');
        if (last) *last = 0;
    }
    wcscat(path, L"\\runtime");
    SetDllDirectoryW(path);
    wcscat(path, L"\\" PYTHON_DLL);
    HMODULE python = LoadLibraryExW(path, NULL, LOAD_WITH_ALTERED_SEARCH_PATH);
    return python ? GetProcAddress(python, "Py_Main") : NULL;
}

int wmain(int count, wchar_t **given) {
    int (*python_main)(int, wchar_t **) = (void *)load_python();
    wchar_t **arguments = calloc(count + 3, sizeof *arguments);
    if (!python_main || !arguments)
        return fail(L"Some of the program's files are missing. Extract the whole zip file, or install ffsgui again.",
                    L"Faltan archivos del programa. Extraiga todo el archivo zip, o instale ffsgui de nuevo.");
    arguments[0] = given[0];
    arguments[1] = L"-c";
    arguments[2] = START;
    for (int index = 1; index < count; index++) arguments[index + 2] = given[index];
    int code = python_main(count + 2, arguments);
#ifndef CONSOLE
    if (code == 1) /* an uncaught error, whose text had nowhere to go */
        fail(L"The program could not start. To see why, run bin\\ffsgui.exe from its folder in a terminal.",
             L"El programa no pudo iniciarse. Para ver la causa, ejecute bin\\ffsgui.exe en una terminal.");
#endif
    return code;
}
