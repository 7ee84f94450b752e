import { type Client, ClientError } from '@handlerstack/core';
import { InjectClient } from '@handlerstack/standard/nestjs';
import { Controller, NotFoundException, Param, ParseIntPipe, Post } from '@nestjs/common';

interface Product {
  price: number;
}

interface Receipt {
  order: string;
  price: number;
}

@Controller('checkout')
export class CheckoutController {
  constructor(
    @InjectClient('catalog') private readonly catalog: Client,
    @InjectClient('orders') private readonly orders: Client,
  ) {}

  @Post(':sku')
  async buy(@Param('sku', ParseIntPipe) sku: number): Promise<Receipt> {
    const { price } = await this.product(sku);
    const { id } = await this.orders.post('/orders', { json: { sku, price } }).json<{ id: string }>();
    return { order: id, price };
  }

  private async product(sku: number): Promise<Product> {
    try {
      return await this.catalog.get(`/products/${sku}`).json<Product>();
    } catch (error) {
      if (error instanceof ClientError && error.response.status === 404) throw new NotFoundException('No such product');
      throw error;
    }
  }
}
