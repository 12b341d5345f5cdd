#!/usr/bin/env bash
# Posts preview.md on this pipeline's merge request, in place of the earlier preview if there is one.
set -euo pipefail

marker='<!-- lparform preview -->'
notes="projects/$CI_PROJECT_ID/merge_requests/$CI_MERGE_REQUEST_IID/notes"
bash "$(dirname "$0")/comment-body.sh" "$marker" >comment.md

# Anyone can quote the marker, so the author counts too.
me=$(glab api user | jq .id)
id=$(glab api --paginate "$notes" | jq --slurp --arg marker "$marker" --argjson me "$me" '
  first(.[][] | select(.author.id == $me and (.body | startswith($marker))) | .id)')

if [ -n "$id" ]; then
  glab api --silent --method PUT "$notes/$id" --field body=@comment.md
else
  glab api --silent --method POST "$notes" --field body=@comment.md
fi
