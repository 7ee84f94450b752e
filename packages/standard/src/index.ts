export type { StackConfig, StackLogOptions, StandardClientConfig, StandardClientsConfig } from './config.js';
export { createClient, createClients } from './create-client.js';
