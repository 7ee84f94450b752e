export * from '@handlerstack/standard/nestjs';
