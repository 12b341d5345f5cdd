#cloud-config
fqdn: web.example.net
packages: [httpd]
