import { inCallersContext } from '#platform/runtime';
import { ResponseError } from '../errors/response-errors.js';
import { warn } from '../errors/warn.js';
import { StreamedBody } from '../message/body/streamed-body.js';
import type { Handler } from '../message/handler.js';
import type { TransferReport } from '../message/options/option-values.js';
import { NO_STATS } from '../message/response.js';
import { forgetFailure, statsOfFailure } from './failure-stats.js';

/** Calls `onStats` once for an attempt: for a streamed response, when its body ends. */
export function reportStats(send: Handler, onStats: (report: TransferReport) => void): Handler {
  // The callback only observes: if it throws, a call that succeeded must still succeed.
  const tell = inCallersContext((report: TransferReport): void => {
    (async () => onStats(report))().catch((error) => warn(`onStats failed: ${error}`));
  });
  return async (request) => {
    const start = performance.now();
    forgetFailure(request);
    try {
      const response = await send(request);
      const done = (error?: unknown): void => tell({ ...response.stats, request, response, error });
      if (response.content instanceof StreamedBody) response.content.whenSettled(done);
      else done();
      return response;
    } catch (error) {
      const measured = error instanceof ResponseError ? error.response.stats : statsOfFailure(request, error);
      tell({ ...NO_STATS, ...measured, duration: performance.now() - start, request, response: undefined, error });
      throw error;
    }
  };
}
