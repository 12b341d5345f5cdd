#!/usr/bin/env bash
# Deploys every stack, or those named. The provider refuses each machine whose steps are not those in plan.json.
set -euo pipefail

# Runners side by side may share a home folder, and Terraform's plugin cache there has no lock.
export CDKTF_DISABLE_PLUGIN_CACHE_ENV=1
export LPARFORM_APPROVED_PLAN="$PWD/plan.json"
exec node_modules/.bin/cdktf deploy "${@:-*}" --auto-approve --no-color
