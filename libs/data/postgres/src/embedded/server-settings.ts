import { totalmem } from 'node:os';
import type { Cluster } from './cluster';

const MEGABYTE = 2 ** 20;

export function serverFlags(cluster: Cluster, port: number): string[] {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity) / MEGABYTE;
  const settings = {
    cluster_name: cluster.name,
    listen_addresses: '127.0.0.1',
    port,
    unix_socket_directories: '',
    fsync: 'on',
    synchronous_commit: 'on',
    // PostgreSQL allocates this memory only as it needs it.
    shared_buffers: `${Math.round(Math.min(memory / 8, 512))}MB`,
    work_mem: '16MB',
    random_page_cost: 1.1,
    // Compiling a query takes longer than running any of ours.
    jit: 'off',
    // Keeps what people typed out of the log.
    log_min_error_statement: 'panic',
    log_error_verbosity: 'terse',
    log_checkpoints: 'off',
  };
  return Object.entries(settings).flatMap(([name, value]) => ['-c', `${name}=${value}`]);
}
