import { type ClientState, Clients, stateOf } from '@handlerstack/core';
import { Controller, Get, Inject } from '@nestjs/common';

@Controller('health')
export class HealthController {
  constructor(@Inject(Clients) private readonly clients: Clients) {}

  @Get()
  show(): ClientState[] {
    return this.clients.names().map((name) => stateOf(this.clients.get(name)));
  }
}
