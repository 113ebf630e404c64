#!/bin/sh
# Installs or upgrades ffsgui for this user, with a menu entry and the command `ffsgui`.
# With --remove it uninstalls. Projects and settings stay.
set -eu
here=$(dirname "$(readlink -f "$0")")
program="$HOME/.local/lib/ffsgui"
command="$HOME/.local/bin/ffsgui"
data="${XDG_DATA_HOME:-$HOME/.local/share}"
entry="$data/applications/ffsgui.desktop"
icon="$data/icons/hicolor/scalable/apps/ffsgui.svg"
file_type="$data/mime/packages/ffsgui.xml"

tell_the_desktop() {
    update-mime-database "$data/mime" >/dev/null 2>&1 || true
    update-desktop-database "$data/applications" >/dev/null 2>&1 || true
}

remove() {
    rm -rf "$program/runtime" "${XDG_CACHE_HOME:-$HOME/.cache}/ffsgui"
    for name in ffsgui install.sh Licences.txt ffsgui.svg ffsgui.desktop ffsgui.xml; do rm -f "$program/$name"; done
    rmdir "$program" 2>/dev/null || true
    rm -f "$command" "$entry" "$icon" "$file_type"
    tell_the_desktop
    echo "ffsgui is removed. Your projects and settings stay."
}

install() {
    mkdir -p "$program" "${command%/*}" "${entry%/*}" "${icon%/*}" "${file_type%/*}"
    if [ "$here" != "$(readlink -f "$program")" ]; then
        rm -rf "$program/runtime"
        cp -RP "$here/." "$program"
    fi
    ln -sf "$program/ffsgui" "$command"
    cp "$program/ffsgui.svg" "$icon"
    cp "$program/ffsgui.xml" "$file_type"
    quoted=$(printf %s "$program/ffsgui" | sed 's/\\/\\\\\\\\/g; s/["`$]/\\\\&/g; s/%/%%/g')
    { cat "$program/ffsgui.desktop"; printf 'Exec="%s" %%F\n' "$quoted"; } >"$entry"
    tell_the_desktop
    echo "Preparing the search for this computer. It takes a minute or two ..."
    # If this fails, the program prepares the search at its first start.
    "$program/runtime/bin/python3" -I -c "from ffsgui.search.warm_up import warm_up; warm_up()" || true
    echo "ffsgui is in your menu. To remove it: $program/install.sh --remove"
}

case "${1:-}" in
    "") install ;;
    --remove) remove ;;
    *) echo "Usage: install.sh [--remove]" >&2; exit 2 ;;
esac
