not a policy
