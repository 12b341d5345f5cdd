# For "lparform plan", "apply" and "drift", with no Terraform. Relative paths start at this file.
version: 1
known_hosts: ./known_hosts # Default: ~/.ssh/known_hosts

credentials: # A connection that names none uses "default".
  default: { user: padmin, password_env: IVM_PASSWORD }
  amm: { user: USERID, private_key_file: ~/.ssh/amm }
  root: { user: root, agent: true }

chassis:
  rack1:
    amm: { host: amm1.example.net, credentials: amm }
    serial_over_lan: true

systems:
  blade3:
    ivm: { host: vios3.example.net, port: 22 }
    blade:
      amm: { host: amm1.example.net, credentials: amm }
      bay: 3
      power: running
      boot_order: [network, disk0]
    firmware: { level: MB240_470_014, image: /home/padmin/mb-240.470.014_anyos_ppc64.img, commit: false }
    # The flash restarts the blade, so the run that makes it also needs "--allow outage".
    allow: [restart]
    storage_pools:
      data: { physical_volumes: [hdisk1] }
    sea_bridges:
      lan: { adapter: ent1, vlan: 2 }
    partitions:
      web:
        memory_mb: 1024 # The one required field.
        max_memory_mb: 4096
        processing_units: 0.2
        virtual_processors: 1
        networks: [{ vlan: 2 }]
        power: running
        guest:
          ssh: { host: web.example.net, credentials: root }
          boot_order: [web_root, network]
    virtual_disks:
      web_root: { pool: data, size_gb: 10, partition: web, on_remove: delete } # Default: retain
