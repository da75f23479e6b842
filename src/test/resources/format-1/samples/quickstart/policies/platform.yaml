rules:
  - id: one-review
    description: A change needs one review.
    then: {review: one}
  - id: dev-is-free
    description: Nobody waits for a review to deploy to dev.
    when: {env: dev}
    then: {review: none}
  - id: direct-rollout
    then: {rollout: direct}
  - id: canary
    description: A change that needs two reviews goes to a few users first.
    when: {review: two}
    then: {rollout: canary}
