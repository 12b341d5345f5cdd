#!/usr/bin/env bash
# Prints the comment, after a first line that lets the next run find it.
# Usage: comment-body.sh MARKER
set -euo pipefail

printf '%s\n\n' "$1"
if [ -s preview.md ]; then
  cat preview.md
else
  # Saying nothing would leave the preview of an older commit standing.
  echo '**No preview could be made of the latest commit.** The log of the job says why.'
fi
