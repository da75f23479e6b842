rules:
  - id: log-collector
    description: It reads the logs of its node. Every other rule of security still holds for it.
    when: {level: baseline, volumes: hostPath, namespace: monitoring, image: "registry.example.org/log-collector:*"}
    then: admit
    yieldsTo: security/*

examples:
  - description: The waiver covers no other container of the pod.
    document:
      kind: Pod
      metadata: {namespace: monitoring, labels: {example.org/owner: observability}}
      spec:
        containers: [{image: "registry.example.org/log-collector:3.1"}, {image: "busybox:1.37"}]
        volumes: [{name: logs, hostPath: {path: /var/log}}]
    violates: [security/admitted]
