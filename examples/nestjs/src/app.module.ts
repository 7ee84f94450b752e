import { HandlerstackModule } from '@handlerstack/standard/nestjs';
import { Logger, Module } from '@nestjs/common';
import { ConfigModule, ConfigService } from '@nestjs/config';
import { CheckoutController } from './checkout.controller';
import { HealthController } from './health.controller';

@Module({
  imports: [
    ConfigModule.forRoot({ isGlobal: true }),
    HandlerstackModule.forRootAsync({
      inject: [ConfigService],
      useFactory: (config: ConfigService) => ({
        defaults: { stack: { retry: { delay: { base: '100ms' } }, log: new Logger('http') } },
        clients: {
          catalog: { baseUrl: config.get<string>('CATALOG_URL'), timeout: '5s' },
          orders: {
            baseUrl: config.get<string>('ORDERS_URL'),
            auth: { bearer: config.getOrThrow<string>('ORDERS_TOKEN') },
          },
        },
      }),
    }),
  ],
  controllers: [CheckoutController, HealthController],
})
export class AppModule {}
