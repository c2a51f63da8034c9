#!/usr/bin/env bash
# A one-node Slurm cluster with its state in the folder $1. It prints "ready", and lasts until its
# standard input closes. It has no authentication, so it must run in a network namespace of its own.
set -euo pipefail
state=$1

[[ -z $(ip -o address show) ]] || {
  echo 'Not in a private network namespace' >&2
  exit 1
}
ip link set lo up
# Slurm resolves names with AI_ADDRCONFIG, which does not count 127.0.0.1 as an address.
ip address add 127.0.0.2/8 dev lo
hostname localhost

mkdir -p "$state/controller" "$state/node"
cat >"$SLURM_CONF" <<CONF
ClusterName=phaseup
SlurmctldHost=localhost(127.0.0.1)
SlurmUser=root
AuthType=auth/none
CredType=cred/none
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
MaxArraySize=4
MessageTimeout=60
ReturnToService=2
StateSaveLocation=$state/controller
SlurmdSpoolDir=$state/node
SlurmctldPidFile=$state/slurmctld.pid
SlurmdPidFile=$state/slurmd.pid
SlurmctldLogFile=$state/slurmctld.log
SlurmdLogFile=$state/slurmd.log
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2 RealMemory=8000
PartitionName=other Nodes=localhost Default=YES State=DOWN
PartitionName=short Nodes=localhost State=UP
CONF

slurmctld -D >/dev/null 2>&1 &
slurmd -D -N localhost >/dev/null 2>&1 &
for _ in {1..120}; do
  if [[ $(sinfo --noheader --partition=short --format=%t 2>/dev/null) == idle ]]; then
    echo ready
    exec cat >/dev/null
  fi
  sleep 0.5
done
tail -n 20 "$state"/*.log >&2
exit 1
