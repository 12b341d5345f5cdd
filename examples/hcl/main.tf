# Run "lparform provider install" in this folder, then "terraform init" and "terraform apply".
terraform {
  required_providers {
    lparform = { source = "localhost/lparform/lparform" }
  }
}

variable "ivm" {
  type    = object({ host = string, port = optional(number) })
  default = { host = "vios3.example.net" }
}

variable "known_hosts" {
  type    = string
  default = "~/.ssh/known_hosts"
}

provider "lparform" {
  known_hosts = var.known_hosts
  credentials = {
    default = { user = "padmin", password_env = "IVM_PASSWORD" }
  }
}

locals {
  memory_mb = { web = 1024, db = 2048 }
}

resource "lparform_system" "blade3" {
  name  = "blade3"
  ivm   = var.ivm
  allow = ["restart"]

  storage_pools = { data = { physical_volumes = ["hdisk1"] } }
  sea_bridges   = { lan = { adapter = "ent1", vlan = 2 } }

  partitions = {
    for name, memory_mb in local.memory_mb :
    name => { memory_mb = memory_mb, networks = [{ vlan = 2 }], power = "running" }
  }

  virtual_disks = {
    for name in keys(local.memory_mb) :
    "${name}_root" => { pool = "data", size_gb = 10, partition = name }
  }
}

output "mac_addresses" {
  value = { for name, partition in lparform_system.blade3.partitions : name => partition.mac_addresses }
}
