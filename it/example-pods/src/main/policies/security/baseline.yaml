rules:
  - {id: admit, then: admit}

  - id: host-process
    description: A Windows HostProcess container has full access to its node.
    when: {level: baseline, hostProcess: "true"}
    then: not admit
  - id: host-namespaces
    description: A pod must not share the namespaces of its node.
    when: {level: baseline, anyOf: [hostNetwork, hostPID, hostIPC]}
    then: not admit
  - id: privileged
    description: A privileged container switches most protections off.
    when: {level: baseline, privileged: true}
    then: not admit
  - id: capabilities
    description: Add only the capabilities that container runtimes grant by default.
    when: {level: baseline}
    unless:
      capabilities:
        only: [AUDIT_WRITE, CHOWN, DAC_OVERRIDE, FOWNER, FSETID, KILL, MKNOD, NET_BIND_SERVICE, SETFCAP, SETGID, SETPCAP, SETUID, SYS_CHROOT]
    then: not admit
  - id: host-path
    description: A hostPath volume opens the node's files to the pod.
    when: {level: baseline, volumes: hostPath}
    then: not admit
  - id: host-ports
    description: Use a Service in place of a port of the node.
    when: {level: baseline, hostPort: {not: 0}}
    then: not admit
  - id: probe-hosts
    description: With a host, a probe or a hook can make the kubelet call any address.
    when: {level: baseline, probeHosts: {not: {only: []}}}
    then: not admit
  - id: app-armor
    description: Keep the default AppArmor profile, or use one of the node's.
    when:
      level: baseline
      anyOf:
        - appArmor: {not: {only: [RuntimeDefault, Localhost]}}
        - appArmorAnnotation: {exists: true, not: [runtime/default, "localhost/**"]}
    then: not admit
  - id: se-linux
    description: Set no SELinux user or role, and only a type that is meant for containers.
    when:
      level: baseline
      anyOf:
        - seLinuxType: {not: {only: [container_t, container_init_t, container_kvm_t, container_engine_t]}}
        - seLinuxUser: {not: {only: []}}
        - seLinuxRole: {not: {only: []}}
    then: not admit
  - id: proc-mount
    description: Unmask /proc only in a user namespace of the pod's own.
    when: {level: baseline, procMount: {not: Default}, hostUsers: true}
    then: not admit
  - id: seccomp
    description: Do not switch the filter of system calls off.
    when: {level: baseline, seccomp: {not: {only: [RuntimeDefault, Localhost]}}}
    then: not admit
  - id: sysctls
    description: Set only the sysctls that cannot affect other pods.
    when: {level: baseline}
    unless:
      sysctls:
        only:
          - kernel.shm_rmid_forced
          - net.ipv4.ip_local_port_range
          - net.ipv4.ip_local_reserved_ports
          - net.ipv4.ip_unprivileged_port_start
          - net.ipv4.ping_group_range
          - net.ipv4.tcp_fin_timeout
          - net.ipv4.tcp_keepalive_intvl
          - net.ipv4.tcp_keepalive_probes
          - net.ipv4.tcp_keepalive_time
          - net.ipv4.tcp_notsent_lowat
          - net.ipv4.tcp_rmem
          - net.ipv4.tcp_slow_start_after_idle
          - net.ipv4.tcp_syncookies
          - net.ipv4.tcp_wmem
    then: not admit

gates:
  - {id: admitted, when: {kind: Pod}, expect: admit}

guarantees:
  - id: no-waiver-for-privileged
    when: {namespace: {not: kube-system}, privileged: true}
    expect: not admit
