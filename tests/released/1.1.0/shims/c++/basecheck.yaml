format-version: 1
name: library
build: sh basecheck_shim/sanitize.sh c++ -O1 -o basecheck_shim/shim basecheck_shim/shim.c
specs:
  base45:
    stream: ./basecheck_shim/shim
