import { isByteStream } from '../../message/body/byte-source.js';
import { RequestBody, type Segment } from '../../message/body/request-body.js';

/** A body for one attempt, with the length that the transport has found. Its streams still belong to the original. */
export class MeasuredBody extends RequestBody {
  readonly #original: RequestBody;
  readonly #length: number | undefined;

  constructor(original: RequestBody, segments: readonly Segment[], length: number | undefined) {
    const borrow = (segment: Segment): Segment =>
      typeof segment === 'function' || isByteStream(segment) ? () => original.open(segment) : segment;
    super(segments.map(borrow), original.type);
    this.#original = original;
    this.#length = length;
  }

  override get length(): number | undefined {
    return this.#length;
  }

  override get replayable(): boolean {
    return this.#original.replayable;
  }
}
