#!/usr/bin/env bash
# The benchmarks build without a warning, and run. The figures of so short a run mean nothing, and are not judged.
set -euo pipefail
cppcheck --quiet --error-exitcode=1 --enable=warning,style,portability -DJNIEXPORT= -DJNICALL= src/bench/peers.c
src/bench/run -f 0 -wi 0 -i 1 -r 1ms -v SILENT Word -p bits=63
src/bench/run -f 0 -wi 0 -i 1 -r 1ms -v SILENT Big Next -p bits=256
src/bench/census 1 20000000
src/bench/census-release 10^8
