apiVersion: v1
kind: Pod
metadata:
  name: log-collector
  namespace: monitoring
  labels: {example.org/owner: observability}
spec:
  containers:
    - name: collector
      image: registry.example.org/log-collector:3.1
  volumes:
    - name: logs
      hostPath: {path: /var/log}
