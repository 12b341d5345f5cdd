#!/usr/bin/env bash
# Posts preview.md on pull request $PULL_REQUEST, in place of the earlier preview if there is one.
set -euo pipefail

marker='<!-- lparform preview -->'
issues="repos/$GITHUB_REPOSITORY/issues"
bash "$(dirname "$0")/comment-body.sh" "$marker" >comment.md

# Anyone can quote the marker, so the author counts too.
id=$(gh api --paginate "$issues/$PULL_REQUEST/comments" | jq --slurp --arg marker "$marker" '
  first(.[][] | select(.user.login == "github-actions[bot]" and (.body | startswith($marker))) | .id)')

if [ -n "$id" ]; then
  gh api --silent --method PATCH "$issues/comments/$id" --field body=@comment.md
else
  gh api --silent --method POST "$issues/$PULL_REQUEST/comments" --field body=@comment.md
fi
