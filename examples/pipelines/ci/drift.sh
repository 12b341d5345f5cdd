#!/usr/bin/env bash
# Reports drift, changing nothing. Exits with 0 for none, 2 for drift, and 1 when something could not be checked.
# Usage: drift.sh FORMAT FILE
set -euo pipefail

node_modules/.bin/lparform drift . --format "$1" | tee "$2"
