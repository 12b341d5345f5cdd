#cloud-config
fqdn: db.example.net
packages: [postgresql-server]
