#!/bin/sh
# Runs a compiler command, with AddressSanitizer and UBSan added if they work on this machine.
flags="-g -fno-omit-frame-pointer -fsanitize=address,undefined -fno-sanitize-recover=all"
folder=$(mktemp -d) || exit
echo 'int main(void) { return 0; }' >"$folder/probe.c"
{ "$1" $flags -o "$folder/probe" "$folder/probe.c" && "$folder/probe"; } >/dev/null 2>&1 || flags=
rm -r "$folder"
exec "$@" $flags
