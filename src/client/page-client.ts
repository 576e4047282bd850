import { Client } from "./client.ts";

export const client = new Client();
