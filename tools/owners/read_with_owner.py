"""Usage: read_with_owner.py DIALECT < names. Prints, as JSON, the rows of each file or null if it is refused."""

import configparser
import ctypes as c
import glob
import json
import sys


def python_rows(name):
    parser = configparser.ConfigParser(interpolation=None)
    try:
        parser.read(name, encoding="utf-8")
    except (configparser.Error, UnicodeError):
        return None
    # The public view of a section has the entries of DEFAULT mixed in.
    sections = {**parser._sections, "DEFAULT": parser.defaults()}
    return [[section, key, value] for section, entries in sections.items() for key, value in entries.items()]


def desktop_rows(name, as_lists=False):
    glib = c.CDLL("libglib-2.0.so.0")
    glib.g_key_file_new.restype = c.c_void_p
    glib.g_key_file_get_string.restype = c.c_char_p
    glib.g_key_file_get_string_list.restype = c.POINTER(c.c_char_p)
    glib.g_key_file_get_groups.restype = glib.g_key_file_get_keys.restype = c.POINTER(c.c_char_p)
    file, count, keep_translations = c.c_void_p(glib.g_key_file_new()), c.c_size_t(), 2
    if not glib.g_key_file_load_from_file(file, name.encode(), keep_translations, None):
        return None
    rows = []
    for group in glib.g_key_file_get_groups(file, c.byref(count))[: count.value]:
        for key in dict.fromkeys(glib.g_key_file_get_keys(file, group, c.byref(count), None)[: count.value]):
            if as_lists:
                items = glib.g_key_file_get_string_list(file, group, key, c.byref(count), None)
                values = items[: count.value] if items else [None]
            else:
                values = [glib.g_key_file_get_string(file, group, key, None)]
            if None in values:
                return None
            rows += [[group.decode(), key.decode(), value.decode()] for value in values]
    return rows


def systemd_rows(name):
    """Calls config_parse, which is no public function. This is its signature in systemd 252."""
    [library] = glob.glob("/usr/lib/*/systemd/libsystemd-shared-252.so")
    text, number, pointer, rows = c.c_char_p, c.c_int, c.c_void_p, []

    @c.CFUNCTYPE(number, text, text, number, text, number, text, number, text)
    def assign(_unit, _file, _line, section, _section_line, key, _kind, value):
        if section is not None:
            rows.append([section.decode(), key.decode(), value.decode()])
        return 0

    @c.CFUNCTYPE(number, pointer, text, text, c.POINTER(pointer))
    def look_up(_table, _section, _key, handler):
        handler[0] = c.cast(assign, pointer)
        return 1

    status = c.CDLL(library).config_parse(None, name.encode(), None, None, look_up, None, 0, None, None)
    return rows if status >= 0 else None


if __name__ == "__main__":
    rows_of = {
        "python": python_rows,
        "desktop": desktop_rows,
        "desktop-lists": lambda name: desktop_rows(name, as_lists=True),
        "systemd": systemd_rows,
    }[sys.argv[1]]
    json.dump([rows_of(name) for name in sys.stdin.read().splitlines()], sys.stdout)
