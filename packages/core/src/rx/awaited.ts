import { Observable } from "rxjs";
import type { Rig } from "../real-time/rig.ts";

/** Emits what a run in real time yields. However that ends, its devices are made safe before the subscriber is told. */
export function awaited<T>(begin: () => { readonly rig: Rig; readonly items: AsyncIterable<T> }): Observable<T> {
  return new Observable((subscriber) => {
    if (subscriber.closed) return undefined;
    const { rig, items } = begin();
    const ignore = (): void => undefined;
    async function follow(): Promise<void> {
      try {
        for await (const item of items) {
          subscriber.next(item);
          if (subscriber.closed) break;
        }
      } catch (error) {
        await rig.close().catch(ignore);
        throw error;
      }
      await rig.close();
    }
    follow().then(
      () => subscriber.complete(),
      (error: unknown) => subscriber.error(error),
    );
    return () => void rig.close().catch(ignore);
  });
}
