export * from '@handlerstack/core/di';
export * from '@handlerstack/standard/di';
