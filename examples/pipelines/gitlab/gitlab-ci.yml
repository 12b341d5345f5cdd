# Copy to .gitlab-ci.yml. The runner needs Node, Terraform, glab and jq, and must reach the machines.
# Masked variables: IVM_PASSWORD, AMM_PASSWORD, PG_CONN_STR, and GITLAB_TOKEN (a project token with the api scope).
default:
  tags: [machines]
  before_script:
    - npm ci

variables:
  CHECKPOINT_DISABLE: "1"
  GITLAB_HOST: $CI_SERVER_URL

# Keep this job's name: ci/gitlab-fetch-plan.sh finds the plan by it.
preview:
  stage: test
  rules:
    # A preview runs the merge request's code beside the machines, so a fork gets none.
    - if: $CI_PIPELINE_SOURCE == "merge_request_event" && $CI_MERGE_REQUEST_SOURCE_PROJECT_ID == $CI_MERGE_REQUEST_PROJECT_ID
  # One at a time, or two could each post a first comment.
  resource_group: preview-$CI_MERGE_REQUEST_IID
  script:
    - ci/init.sh
    - ci/preview.sh
    - ci/gitlab-comment.sh
  # A failure there would not fail the job, so only the comment about a failed preview is left to after_script.
  after_script:
    - if [ "$CI_JOB_STATUS" = failed ]; then ci/gitlab-comment.sh; fi
  artifacts:
    paths: [plan.json]
    expire_in: 30 days

deploy:
  stage: deploy
  rules:
    - if: $CI_PIPELINE_SOURCE == "push" && $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  resource_group: deploy
  environment: machines
  script:
    - ci/gitlab-fetch-plan.sh
    - ci/deploy.sh

# Add a pipeline schedule for the default branch.
drift:
  stage: test
  rules:
    - if: $CI_PIPELINE_SOURCE == "schedule"
  script:
    - ci/init.sh
    - ci/drift.sh junit drift.xml
  artifacts:
    when: always
    reports:
      junit: drift.xml
