each:
  container: ["spec.containers[*]", "spec.initContainers[*]", "spec.ephemeralContainers[*]"]
  port: "$container.ports[*]"
  annotation: 'metadata.annotations["container.apparmor.security.beta.kubernetes.io/*"]'

attributes:
  kind: {type: text, from: kind}
  namespace: {type: text, from: metadata.namespace, default: default}
  owner: {type: text, from: 'metadata.labels["example.org/owner"]', optional: true}
  image: {type: text, from: $container.image}

  hostNetwork: {type: boolean, from: spec.hostNetwork, default: false}
  hostPID: {type: boolean, from: spec.hostPID, default: false}
  hostIPC: {type: boolean, from: spec.hostIPC, default: false}
  hostUsers: {type: boolean, from: spec.hostUsers, default: true}
  volumes: {type: set, from: "spec.volumes[*].keys()"}
  sysctls: {type: set, from: "spec.securityContext.sysctls[*].name"}

  privileged: {type: boolean, from: $container.securityContext.privileged, default: false}
  capabilities: {type: set, from: $container.securityContext.capabilities.add}
  procMount: {type: text, from: $container.securityContext.procMount, default: Default}
  hostPort: {type: integer, from: $port.hostPort, default: 0}
  probeHosts:
    type: set
    from:
      - $container.livenessProbe.httpGet.host
      - $container.livenessProbe.tcpSocket.host
      - $container.readinessProbe.httpGet.host
      - $container.readinessProbe.tcpSocket.host
      - $container.startupProbe.httpGet.host
      - $container.startupProbe.tcpSocket.host
      - $container.lifecycle.postStart.httpGet.host
      - $container.lifecycle.postStart.tcpSocket.host
      - $container.lifecycle.preStop.httpGet.host
      - $container.lifecycle.preStop.tcpSocket.host

  # The standard restricts these on the pod and on each container, so each is the set of both values.
  hostProcess:
    type: set
    values: ["false", "true"]
    from: [spec.securityContext.windowsOptions.hostProcess, $container.securityContext.windowsOptions.hostProcess]
  seccomp:
    type: set
    from: [spec.securityContext.seccompProfile.type, $container.securityContext.seccompProfile.type]
  appArmor:
    type: set
    from: [spec.securityContext.appArmorProfile.type, $container.securityContext.appArmorProfile.type]
  seLinuxType:
    type: set
    from: [spec.securityContext.seLinuxOptions.type, $container.securityContext.seLinuxOptions.type]
  seLinuxUser:
    type: set
    from: [spec.securityContext.seLinuxOptions.user, $container.securityContext.seLinuxOptions.user]
  seLinuxRole:
    type: set
    from: [spec.securityContext.seLinuxOptions.role, $container.securityContext.seLinuxOptions.role]
  appArmorAnnotation: {type: text, from: $annotation, optional: true}

  level: {values: [privileged, baseline], required: true, decidedBy: [platform]}
  admit: {type: boolean, required: true, decidedBy: [security, observability]}
