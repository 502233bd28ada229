name: glib
version: 2.74.6
language: C
homepage: https://gitlab.gnome.org/GNOME/glib
install:
  from: system-library
  package: libglib2.0-0
  provides: glib-2.0
specs:
  base64-mime:
    stream: ./shim base64-mime
  base64:
    stream: ./shim base64
departures:
  base64-mime/foreign-character: Its manual says that the text is a C string, so a NUL ends it.
